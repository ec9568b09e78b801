package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.document.EntityJson;
import dev.understory.editor.document.NameKind;
import dev.understory.editor.requests.EntityRequests;
import dev.understory.editor.requests.LayoutRequests;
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
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.Pose;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;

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

    VBox build() {
        List<Entity> selected = selection.entities();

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
                                    id -> doc.issue(
                                            LayoutRequests.rename(NameKind.OBJECT, ids.get(0), id),
                                            () -> selection.selectEntities(List.of(id))))));
            rows.getChildren().add(Widgets.field("East, south", Widgets.row(coordinate(0), coordinate(1))));
        }
        ComponentSections components = new ComponentSections(doc, messages, selected);
        rows.getChildren().add(components.kinds);
        number("Height, m", "height", NumberField.Scale.even(-5, 15));
        number("Yaw, °", "yaw", new NumberField.Scale(-180, 180, false, true));
        if (selected.stream().anyMatch(entity -> entity.kind() instanceof Entity.Prop)) {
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
                                name -> doc.session.issue(EntityRequests.group(ids, Names.tidy(name))))));
        refreshers.add(all -> components.refresh(selection.entities()));
        rows.getChildren().add(components);
        return rows;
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
        edits.send(
                EntityRequests.edit(ids, Json.object().set(field, Json.tree(value)))
                        .mergedBy(drag),
                () -> {},
                error -> {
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
