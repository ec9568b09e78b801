package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.requests.CharacterRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.life.CharacterJson;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.GameCharacter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** The inspector's form for a character: a preview, its clips, its size and speeds, and what it wears. */
final class CharacterForm {
    private static final String FOUND = "(by its name)";

    private final DocumentModel doc;
    private final JsonForm form;
    private final SourceName name;
    private final ClipView preview;
    private final VBox clips = new VBox(4);
    private final VBox parts = new VBox(4);
    private final Label figures = Widgets.note("");
    private final AttachmentRows attachments;
    private List<Object> described = List.of();
    private List<Object> previewed = List.of();

    private CharacterForm(DocumentModel doc, JsonForm form, SourceName name) {
        this.doc = doc;
        this.form = form;
        this.name = name;
        attachments = new AttachmentRows(doc, form);
        preview = new ClipView(doc.session, name.id(), this::describe);
    }

    static FormProvider.Form of(DocumentModel doc, JsonForm form, SourceName name, DocumentState state) {
        JsonNode json = JsonForm.read(name, state);
        List<Object> outline = List.of(
                json.path("model"),
                json.path("attachments").size(),
                json.has("cloak"),
                state.ecology().catalog());
        return new FormProvider.Form(outline, () -> new CharacterForm(doc, form, name).build(state), form::refresh);
    }

    private void set(String field, Object value) {
        doc.session.issue(CharacterRequests.set(name.id(), field, value));
    }

    private VBox build(DocumentState state) {
        JsonNode json = JsonForm.read(name, state);
        List<String> bodies = CharacterJson.bodiesIn(state.ecology().catalog());
        ComboBox<String> model = Widgets.choice(bodies);
        model.setValue(json.path("model").asText());
        model.setOnAction(event -> set("model", model.getValue()));
        Button removal = JsonForm.removal(doc, name, state);
        Button plays = Widgets.iconButton(
                "mdi2g-gamepad-variant-outline",
                "Make it the player",
                () -> doc.session.issue(CharacterRequests.player("character", name.id())));
        form.onRefresh(latest -> {
            removal.setDisable(!latest.ecology().sources().own().containsKey(name));
            plays.setDisable(latest.design().campaign().setup().player().equals(name.id()));
            redrawIfChanged(latest);
        });
        VBox rows = new VBox(
                Widgets.heading(Names.title(name.id()), plays, removal),
                preview,
                Widgets.field("Model", model),
                Widgets.heading("Clips"),
                clips,
                Widgets.field(
                        "More from",
                        files(bodies.stream()
                                .filter(body -> !body.equals(model.getValue()))
                                .toList())),
                Widgets.heading("Size and speeds"),
                form.number("Height, m", "/height", NumberField.Scale.even(0, 5), 0),
                form.number("Walk, m/s", "/walk", NumberField.Scale.even(0, 6), 0),
                form.number("Run, m/s", "/run", NumberField.Scale.even(0, 15), 0),
                form.number("Crouch, m/s", "/crouch", NumberField.Scale.even(0, 4), 0),
                figures,
                form.flag("Can be ridden", "/mount", false),
                Widgets.heading("Coat"),
                form.number("Fur, m", "/fur", NumberField.Scale.even(0, 0.1), 0));
        rows.getChildren().addAll(cloak(json));
        rows.getChildren().add(parts);
        rows.getChildren().addAll(attachments.rows(json, state));
        return rows;
    }

    private void redrawIfChanged(DocumentState state) {
        List<Object> now = List.of(state.ecology().sources().text(name));
        if (!now.equals(previewed)) {
            previewed = now;
            preview.redraw();
        }
    }

    private List<Node> cloak(JsonNode json) {
        CheckBox wears = new CheckBox("Wears a cloak");
        wears.setSelected(json.has("cloak"));
        wears.setOnAction(event -> set("cloak", wears.isSelected() ? Json.object() : false));
        if (!json.has("cloak")) {
            return List.of(wears);
        }
        ColorPicker colour = form.colour(
                "Its colour",
                ecology -> Rgb.parse(
                        "its colour",
                        Json.parse(ecology.sources().text(name))
                                .at("/cloak/colour")
                                .asText(CharacterJson.USUAL_CLOAK)),
                hex -> form.set("/cloak/colour", hex));
        return List.of(
                Widgets.row(wears, Widgets.spacer(), colour),
                form.number("Length, m", "/cloak/length", NumberField.Scale.even(0.1, 2), 0.9));
    }

    /** Other models, whose clips it has too. */
    private MenuButton files(List<String> models) {
        MenuButton menu = new MenuButton();
        List<CheckMenuItem> items = models.stream().map(CheckMenuItem::new).toList();
        for (CheckMenuItem item : items) {
            item.setMnemonicParsing(false);
            item.setOnAction(event -> set(
                    "animations",
                    items.stream()
                            .filter(CheckMenuItem::isSelected)
                            .map(CheckMenuItem::getText)
                            .toList()));
        }
        menu.getItems().setAll(items);
        menu.setMnemonicParsing(false);
        menu.setPrefWidth(60);
        form.onRefresh(state -> {
            List<String> chosen = JsonForm.read(name, state)
                    .path("animations")
                    .valueStream()
                    .map(JsonNode::asText)
                    .toList();
            items.forEach(item -> item.setSelected(chosen.contains(item.getText())));
            menu.setText(chosen.isEmpty() ? "no other file" : String.join(", ", chosen));
        });
        return menu;
    }

    /** What only the GL thread knows of it has come with its preview. */
    private void describe(GameCharacter character) {
        figures.setText(String.format(
                Locale.ROOT,
                "0 is found from the model. It is %.2f m tall, and goes at %.1f, %.1f and %.1f m/s.",
                character.heightMetres(),
                character.speeds.walk(),
                character.speeds.run(),
                character.speeds.crouch()));
        List<String> names = character.clips.stream().map(Clip::name).toList();
        List<Object> now = List.of(names, character.spec.clips(), character.hiddenParts());
        if (!now.equals(described)) {
            described = now;
            clips.getChildren()
                    .setAll(Stream.of(Action.values())
                            .map(action -> clipRow(character, action, names))
                            .toList());
            parts.getChildren().setAll(partRows(character));
            attachments.offerJoints(character.rig().skeleton());
        }
    }

    private Node clipRow(GameCharacter character, Action action, List<String> names) {
        ComboBox<String> box =
                Widgets.choice(Stream.concat(Stream.of(FOUND), names.stream()).toList());
        box.setId("clip-" + action.word());
        box.setValue(character.has(action) ? character.clip(action).name() : "(stand-in)");
        box.setTooltip(new Tooltip(
                character.has(action)
                        ? box.getValue()
                        : "It has no clip for this, so "
                                + character.clip(action).name() + " stands in."));
        box.setOnAction(event -> {
            doc.session.issue(
                    CharacterRequests.clip(name.id(), action, box.getValue().equals(FOUND) ? "" : box.getValue()));
            described = List.of();
            preview.show(action);
        });
        HBox row = Widgets.field(Names.title(action.word()), box);
        row.getChildren().add(Widgets.iconButton("mdi2p-play", "Show it above", () -> preview.show(action)));
        return row;
    }

    private List<Node> partRows(GameCharacter character) {
        List<CheckBox> boxes = character.appearance.model().parts.stream()
                .map(part -> new CheckBox(part.name()))
                .toList();
        for (CheckBox box : boxes) {
            box.setMnemonicParsing(false);
            box.setSelected(!character.hiddenParts().contains(box.getText()));
            box.setOnAction(event -> set(
                    "hide",
                    boxes.stream()
                            .filter(each -> !each.isSelected())
                            .map(CheckBox::getText)
                            .toList()));
        }
        return boxes.size() < 2
                ? List.of()
                : Stream.<Node>concat(Stream.of(Widgets.heading("Meshes")), boxes.stream())
                        .toList();
    }
}
