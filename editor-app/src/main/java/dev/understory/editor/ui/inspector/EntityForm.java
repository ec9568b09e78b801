package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.EntityEdits;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.SelectionActions;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.FormFields;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** The inspector's form for one entity or many. It shows the first one's values, and sets a field on all that have it. */
final class EntityForm {
    private final DocumentModel doc;
    private final SelectionState selection;
    private final ViewState view;
    private final StatusMessages messages;
    private final SelectionActions selectionActions;
    private final List<String> ids;
    private final EditCoalescer edits;
    private final List<Consumer<List<JsonNode>>> refreshers = new ArrayList<>();
    private final VBox rows = new VBox();

    EntityForm(
            DocumentModel doc,
            SelectionState selection,
            ViewState view,
            StatusMessages messages,
            SelectionActions selectionActions,
            List<String> ids) {
        this.doc = doc;
        this.selection = selection;
        this.view = view;
        this.messages = messages;
        this.selectionActions = selectionActions;
        this.ids = ids;
        edits = new EditCoalescer(doc.session);
    }

    /** All that decides which rows it has. */
    static Object outline(List<Entity> selected, DocumentState state) {
        return List.of(
                selected.stream()
                        .map(entity -> entity.kind().getClass())
                        .distinct()
                        .toList(),
                state.ecology().catalog(),
                state.ecology().surfaces(),
                ComponentSections.outline(selected, state.design().entities()));
    }

    VBox build(DocumentState state) {
        List<Entity> selected = selection.entities();
        Predicate<Class<?>> has = kind -> selected.stream().map(Entity::kind).anyMatch(kind::isInstance);
        rows.getChildren()
                .add(Widgets.heading(
                        ids.size() == 1 ? Names.title(EntityJson.assetOf(selected.get(0))) : ids.size() + " entities",
                        Widgets.iconButton(
                                "mdi2c-crosshairs-gps", "Look at it (F)", () -> view.lookAt(selection.entities())),
                        Widgets.iconButton("mdi2d-delete-outline", "Delete (Del)", selectionActions::deleteFocused)));
        if (ids.size() == 1) {
            rows.getChildren()
                    .add(Widgets.field(
                            "Id",
                            text(
                                    "id",
                                    json -> ids.get(0),
                                    id -> doc.session.ask(
                                            document -> {
                                                document.execute(new LayoutEdits.Rename(ids.get(0), id));
                                                return List.of(id);
                                            },
                                            selection::selectEntities))));
            rows.getChildren().add(Widgets.field("East, south", Widgets.row(coordinate(0), coordinate(1))));
        }
        addKinds(has, state);
        number("Height, m", "height", NumberField.Scale.even(-5, 15));
        number("Yaw, °", "yaw", new NumberField.Scale(-180, 180, false, true));
        if (has.test(Entity.Prop.class)) {
            number("Pitch, °", "pitch", new NumberField.Scale(-180, 180, false, true));
            number("Roll, °", "roll", new NumberField.Scale(-180, 180, false, true));
            number("Scale", "scale", NumberField.Scale.logarithmic(0.1, Pose.LARGEST));
        }
        flag("Anchored to the ground", "anchored");
        rows.getChildren()
                .add(Widgets.field(
                        "Group",
                        text(
                                "group",
                                json -> json.path("group").asText(),
                                name -> doc.session.execute(new EntityEdits.Group(ids, Names.tidy(name))))));
        ComponentSections components = new ComponentSections(doc, messages, selected);
        refreshers.add(all -> components.refresh(selection.entities()));
        rows.getChildren().add(components);
        return rows;
    }

    private void addKinds(Predicate<Class<?>> has, DocumentState state) {
        if (has.test(Entity.Prop.class)) {
            choice("Model", "asset", List.copyOf(state.ecology().catalog().assetIds()));
            flag("Clears plants and grass", "clears");
            flag("Levels the ground", "levels");
        }
        if (has.test(Entity.Light.class)) {
            colour();
            number("Brightness", "brightness", NumberField.Scale.logarithmic(0.1, 200));
            number("Reach, m", "reach", NumberField.Scale.logarithmic(1, 100));
            flag("Casts shadows", "shadows");
        }
        if (has.test(Entity.Source.class)) {
            choice("Like", "emitter", state.ecology().sources().ids(SourceName.Kind.EMITTER));
            number("A second", "rate", NumberField.Scale.logarithmic(1, 1000));
            number("Radius, m", "radius", NumberField.Scale.even(0, 10));
        }
        if (has.test(Entity.Trigger.class)) {
            Stream.of("width", "tall", "depth")
                    .forEach(side -> number(Names.title(side) + ", m", side, NumberField.Scale.logarithmic(0.5, 200)));
        }
        if (has.test(Entity.Npc.class)) {
            choice(
                    "Habit",
                    "habit",
                    Arrays.stream(Entity.Habit.values()).map(Names::of).toList());
            flag("Hostile", "hostile");
            number("Sight, m", "sight", NumberField.Scale.even(0, 120));
        }
    }

    void refresh(DocumentState state) {
        List<JsonNode> all = selection.entities().stream()
                .limit(2000)
                .<JsonNode>map(EntityJson::of)
                .toList();
        if (!all.isEmpty()) {
            refreshers.forEach(refresher -> refresher.accept(all));
        }
    }

    /** {@code show} gets the first value of a field, and whether others differ from it. */
    private void follow(String field, BiConsumer<JsonNode, Boolean> show) {
        refreshers.add(all -> {
            List<JsonNode> values = all.stream()
                    .filter(json -> json.has(field))
                    .map(json -> json.get(field))
                    .distinct()
                    .limit(2)
                    .toList();
            values.stream().findFirst().ifPresent(value -> show.accept(value, values.size() > 1));
        });
    }

    private void set(String field, Object value, Object drag) {
        EntityEdits.SetFields command =
                new EntityEdits.SetFields(ids, new Fields(Json.object().set(field, Json.tree(value))));
        edits.send(document -> document.execute(command, drag), () -> {}, error -> {
            messages.failed(error);
            doc.state.latest().ifPresent(this::refresh);
        });
    }

    private void number(String name, String field, NumberField.Scale scale) {
        NumberField control = new NumberField(name, scale, (value, drag) -> set(field, value, drag));
        follow(field, (value, isMixed) -> control.show(value.asDouble(), isMixed));
        rows.getChildren().add(control);
    }

    private void flag(String name, String field) {
        CheckBox box = new CheckBox(name);
        follow(field, (value, isMixed) -> {
            box.setSelected(value.asBoolean() && !isMixed);
            box.setIndeterminate(isMixed);
        });
        box.setOnAction(event -> set(field, box.isSelected(), new Object()));
        rows.getChildren().add(box);
    }

    private void choice(String name, String field, List<String> choices) {
        ComboBox<String> box = Widgets.choice(choices);
        follow(field, (value, isMixed) -> {
            box.setOnAction(null);
            box.setValue(isMixed ? "(mixed)" : value.asText());
            box.setOnAction(event -> set(field, box.getValue(), new Object()));
        });
        rows.getChildren().add(Widgets.field(name, box));
    }

    private void colour() {
        ColorPicker picker = new ColorPicker();
        follow("colour", (value, isMixed) -> picker.setValue(Color.web(value.asText())));
        picker.setOnAction(
                event -> set("colour", "#" + picker.getValue().toString().substring(2, 8), new Object()));
        rows.getChildren().add(Widgets.field("Colour", picker));
    }

    private TextField coordinate(int axis) {
        TextField box = text(
                axis == 0 ? "east" : "south",
                json -> InputException.plain(json.path("at").path(axis).asDouble()),
                typed -> {
                    WorldPoint old = selection.entities().get(0).place();
                    double value = Widgets.parseNumber("the place", typed);
                    set("at", List.of(axis == 0 ? value : old.x(), axis == 1 ? value : old.z()), new Object());
                });
        box.setPrefColumnCount(5);
        return box;
    }

    private TextField text(String id, Function<JsonNode, String> reader, Consumer<String> writer) {
        TextField box = FormFields.field("entity-" + id, "");
        StringProperty stored = new SimpleStringProperty("");
        refreshers.add(all -> {
            stored.set(all.stream().map(reader).distinct().count() > 1 ? "(mixed)" : reader.apply(all.get(0)));
            box.setText(stored.get());
        });
        box.setOnAction(event -> view.viewport.requestFocus());
        box.focusedProperty().addListener((property, was, is) -> {
            String typed = box.getText().strip();
            box.setText(stored.get());
            try {
                if (!is && !typed.equals(stored.get()) && !selection.entities().isEmpty()) {
                    writer.accept(typed);
                }
            } catch (InputException e) {
                messages.failed(e);
            }
        });
        return box;
    }
}
