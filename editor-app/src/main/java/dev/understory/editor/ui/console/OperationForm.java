package dev.understory.editor.ui.console;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.extension.Operation;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.Reference;
import dev.understory.editor.operations.Schemas;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.TypedValues;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.RecordType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;

/** Asks for the fields of an operation, and runs it. A box that is left empty gives no field. */
public final class OperationForm {
    private static final double TALLEST = 400;

    private final RecordType<Operation> type;
    private final Map<Property, Supplier<String>> own = new LinkedHashMap<>();
    /** Those of the tool or the type that one of its own fields has chosen. */
    private final Map<Property, Supplier<String>> chosen = new LinkedHashMap<>();

    private final VBox chosenRows = new VBox(6);

    public OperationForm(RecordType<Operation> type) {
        this.type = type;
    }

    public void show(Dialogs dialogs, Console console) {
        VBox rows = rowsOf(type, own);
        rows.getChildren().add(chosenRows);
        rows.setPadding(new Insets(2, 14, 2, 2));
        ScrollPane scroller = Widgets.scrolling(rows);
        scroller.prefViewportHeightProperty()
                .bind(rows.heightProperty().map(height -> Math.min(TALLEST, height.doubleValue())));
        dialogs.form(
                Names.title(type.name()),
                "Run",
                new VBox(8, Widgets.note(type.about()), scroller),
                (close, refuse) -> console.run(line(), close, refuse),
                () -> {});
    }

    private VBox rowsOf(RecordType<?> kind, Map<Property, Supplier<String>> texts) {
        VBox rows = new VBox(6);
        for (Property property : kind.properties()) {
            if (property.form() != Form.OTHER) {
                Control control = controlOf(property, Schemas.kindsChosenBy(kind, property.name()), texts);
                control.setId("op-" + property.name());
                control.setTooltip(
                        new Tooltip((property.about() + " Takes " + Reference.valuesOf(property) + ".").strip()));
                rows.getChildren()
                        .add(Widgets.field(
                                property.name()
                                        + (Operations.isRequired(property) && !texts.equals(chosen) ? " *" : ""),
                                control));
            }
        }
        return rows;
    }

    private Control controlOf(Property property, List<RecordType<?>> kinds, Map<Property, Supplier<String>> texts) {
        List<String> choices = property.form() == Form.FLAG
                ? List.of("true", "false")
                : kinds.isEmpty()
                        ? property.choices()
                        : kinds.stream().map(RecordType::name).toList();
        if (choices.isEmpty()) {
            TextField box = new TextField();
            box.setPromptText(Reference.valuesOf(property));
            texts.put(property, box::getText);
            return box;
        }
        ComboBox<String> box =
                Widgets.choice(Stream.concat(Stream.of(""), choices.stream()).toList());
        texts.put(property, box::getValue);
        if (!kinds.isEmpty()) {
            box.valueProperty().subscribe(name -> {
                chosen.clear();
                chosenRows
                        .getChildren()
                        .setAll(kinds.stream()
                                .filter(kind -> kind.name().equals(name))
                                .map(kind -> rowsOf(kind, chosen))
                                .toList());
            });
        }
        return box;
    }

    private ObjectNode line() {
        ObjectNode line = Operations.line(type.name());
        Stream.of(own, chosen)
                .forEach(texts -> texts.forEach((property, text) -> {
                    if (!text.get().isBlank()) {
                        line.set(property.name(), TypedValues.parse(property, text.get()));
                    }
                }));
        return line;
    }
}
