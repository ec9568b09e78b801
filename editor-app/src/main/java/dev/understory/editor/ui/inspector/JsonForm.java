package dev.understory.editor.ui.inspector;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.editor.requests.Request;
import dev.understory.editor.requests.SourceRequests;
import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.RuleAddress;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.EditCoalescer;
import dev.understory.editor.ui.state.RuleState;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Ecology;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.paint.Color;
import org.jspecify.annotations.Nullable;

/** Makes controls that each edit one value of a source's JSON, and keeps them showing what it holds. */
final class JsonForm {
    private final DocumentModel doc;
    private final RuleState rules;
    private final StatusMessages messages;
    private final SourceName source;
    private final EditCoalescer edits;
    private final List<Consumer<JsonNode>> refreshers = new ArrayList<>();
    private JsonNode json = Json.object();

    JsonForm(DocumentModel doc, RuleState rules, StatusMessages messages, SourceName source) {
        this.doc = doc;
        this.rules = rules;
        this.messages = messages;
        this.source = source;
        edits = new EditCoalescer(doc.session);
    }

    /** All about a biome that decides which rows its forms have. */
    static List<Object> outline(Biome biome, DocumentState state) {
        return List.of(
                biome.covers().stream().map(cover -> cover.material().id()).toList(),
                biome.decals().stream().map(layer -> layer.style().id()).toList(),
                state.ecology().surfaces().materialIds(),
                state.ecology().catalog(),
                state.ecology().soundscape().ids(),
                state.ecology()
                        .soundscape()
                        .biomes()
                        .getOrDefault(biome.id(), List.of())
                        .size(),
                biome.layers().stream()
                        .map(layer -> List.of(
                                layer.id(),
                                layer.choices().stream()
                                        .map(GrowthLayer.Choice::species)
                                        .toList()))
                        .toList(),
                read(biome.id(), state).path("ground").size());
    }

    static JsonNode read(String biome, DocumentState state) {
        return read(SourceName.biome(biome), state);
    }

    static JsonNode read(SourceName source, DocumentState state) {
        return Json.parse(state.ecology().sources().text(source));
    }

    void refresh(DocumentState state) {
        json = read(source, state);
        refreshers.forEach(refresher -> refresher.accept(json));
    }

    void onRefresh(Consumer<DocumentState> refresher) {
        refreshers.add(unused -> doc.state.latest().ifPresent(refresher));
    }

    /** Null removes the value. */
    void set(String path, @Nullable Object value) {
        doc.session.issue(SourceRequests.set(source, path, value));
    }

    /** The request that adds to a list, making the list if the file has none. */
    Request appending(String path, Object value) {
        return json.at(path).isArray()
                ? SourceRequests.set(source, path + "/-", value)
                : SourceRequests.set(source, path, List.of(value));
    }

    Button adder(String tip, String path, Object value) {
        return Widgets.iconButton("mdi2p-plus", tip, () -> doc.session.issue(appending(path, value)));
    }

    Button remover(String tip, String path) {
        return Widgets.iconButton("mdi2d-delete-outline", tip, () -> set(path, null));
    }

    NumberField number(String name, String path, NumberField.Scale scale, double otherwise) {
        return number(
                name,
                scale,
                root -> root.at(path).asDouble(otherwise),
                value -> SourceRequests.set(source, path, value));
    }

    /** One end of a pair of numbers. */
    NumberField end(String name, String path, int index, NumberField.Scale scale, double otherwise) {
        return pairEnd(name, path, index, scale, otherwise, otherwise);
    }

    /** The same, for a pair that is {@code otherwise} where it is absent. */
    NumberField pairEnd(String name, String path, int index, NumberField.Scale scale, double... otherwise) {
        return number(name, scale, root -> root.at(path).path(index).asDouble(otherwise[index]), value -> {
            double other = json.at(path).path(1 - index).asDouble(otherwise[1 - index]);
            return SourceRequests.set(source, path, index == 0 ? List.of(value, other) : List.of(other, value));
        });
    }

    private NumberField number(
            String name, NumberField.Scale scale, ToDoubleFunction<JsonNode> reader, DoubleFunction<Request> writer) {
        NumberField field = new NumberField(
                name,
                scale,
                (value, drag) -> edits.send(writer.apply(value).mergedBy(drag), () -> {}, error -> {
                    messages.failed(error);
                    doc.state.latest().ifPresent(this::refresh);
                }));
        refreshers.add(root -> field.show(reader.applyAsDouble(root)));
        return field;
    }

    CheckBox flag(String name, String path, boolean otherwise) {
        CheckBox box = new CheckBox(name);
        refreshers.add(root -> box.setSelected(root.at(path).asBoolean(otherwise)));
        box.setOnAction(event -> set(path, box.isSelected()));
        return box;
    }

    ComboBox<String> choice(String path, List<String> choices) {
        ComboBox<String> box = new ComboBox<>(FXCollections.observableArrayList(choices));
        refreshers.add(root -> box.setValue(root.at(path).asText()));
        box.setOnAction(event -> {
            if (!box.getValue().equals(json.at(path).asText())) {
                set(path, box.getValue());
            }
        });
        box.setMinWidth(0);
        return box;
    }

    ColorPicker colour(String tip, Function<Ecology, Rgb> reader, Consumer<String> writer) {
        ColorPicker picker = new ColorPicker();
        picker.getStyleClass().add(ColorPicker.STYLE_CLASS_BUTTON);
        picker.setTooltip(new Tooltip(tip));
        Supplier<String> stored =
                () -> reader.apply(doc.state.latest().orElseThrow().ecology()).hex();
        refreshers.add(root -> picker.setValue(Color.web(stored.get())));
        picker.setOnAction(event -> {
            String hex = "#" + picker.getValue().toString().substring(2, 8);
            if (!hex.equals(stored.get())) {
                writer.accept(hex);
            }
        });
        return picker;
    }

    /** A button that shows a rule and opens it in the rule editor. */
    Button rule(RuleAddress.InBiome address) {
        Button button = new Button();
        button.getStyleClass().add("rule-link");
        button.setMnemonicParsing(false);
        button.setMinWidth(0);
        button.setPrefWidth(60);
        button.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(button, Priority.ALWAYS);
        button.setOnAction(event -> {
            // Through another address, so that choosing the open rule again still brings its tab forward.
            rules.edited.set(new RuleAddress.Scratch());
            rules.edited.set(address);
        });
        refreshers.add(root -> {
            String text = root.at(address.path()).asText(address.otherwise());
            button.setText(text.isBlank() ? "no rule" : text.replaceAll("\\s+", " "));
            button.setTooltip(new Tooltip("Edit: " + text));
        });
        return button;
    }

    /** A button that removes the world's own file, which for a built-in namesake means going back to that. */
    static Button removal(DocumentModel doc, SourceName name, DocumentState state) {
        boolean isBuiltIn = Sources.isBuiltIn(name);
        Button button = Widgets.iconButton(
                isBuiltIn ? "mdi2r-restore" : "mdi2d-delete-outline",
                (isBuiltIn ? "Go back to the built-in " : "Remove this ") + Names.of(name.kind()),
                () -> doc.remove(SourceRequests.remove(name)));
        button.setDisable(!state.ecology().sources().own().containsKey(name));
        return button;
    }
}
