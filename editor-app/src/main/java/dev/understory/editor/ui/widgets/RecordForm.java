package dev.understory.editor.ui.widgets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Control;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.kind.Form;
import dev.understory.runtime.kind.Property;
import dev.understory.runtime.kind.RecordType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ColorPicker;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;

/** A row for each field that a kind's record declares. */
public final class RecordForm extends VBox {
    /** Hears of one changed field. The changes of one drag come with the same {@code drag} object. */
    public interface Listener {
        void changed(ObjectNode field, Object drag);
    }

    private static final String MIXED = "(mixed)";
    private final List<Consumer<List<JsonNode>>> refreshers = new ArrayList<>();
    private final Consumer<Throwable> refuse;
    private Listener listener = (field, drag) -> {};
    private boolean isShowing;

    /** {@code offers} gives the texts that a field is chosen from, or none if it is typed. */
    public RecordForm(RecordType<?> type, Function<Property, List<String>> offers, Consumer<Throwable> refuse) {
        super(4);
        this.refuse = refuse;
        for (Property property : type.properties()) {
            Region row = rowOf(property, property.form() == Form.TEXT ? offers.apply(property) : property.choices());
            row.setId("field-" + property.name());
            if (!property.about().isEmpty()) {
                Tooltip.install(row, new Tooltip(property.about()));
            }
            getChildren().add(row);
        }
    }

    public void onChange(Listener wanted) {
        listener = wanted;
    }

    /** Shows a record's fields without telling the listener. */
    public void show(JsonNode fields) {
        show(List.of(fields));
    }

    /** The same for several records. It shows the first, and marks the fields in which others differ. */
    public void show(List<JsonNode> records) {
        isShowing = true;
        refreshers.forEach(refresher -> refresher.accept(records));
        isShowing = false;
    }

    /** {@code show} gets a field's first value, and whether others differ from it. */
    private void follow(Property property, BiConsumer<JsonNode, Boolean> show) {
        refreshers.add(records -> {
            List<JsonNode> values = records.stream()
                    .map(fields -> fields.has(property.name())
                            ? fields.get(property.name())
                            : property.write(property.initial()))
                    .distinct()
                    .limit(2)
                    .toList();
            show.accept(values.get(0), values.size() > 1);
        });
    }

    private void set(Property property, Object value, Object drag) {
        if (!isShowing) {
            listener.changed(Json.object().set(property.name(), Json.tree(value)), drag);
        }
    }

    private Region rowOf(Property property, List<String> choices) {
        String title = property.annotation(Control.class)
                .map(Control::value)
                .filter(label -> !label.isEmpty())
                .orElse(Names.title(property.name()));
        if (!choices.isEmpty()) {
            ComboBox<String> box = Widgets.choice(choices);
            follow(property, (value, isMixed) -> box.setValue(isMixed ? MIXED : value.asText()));
            box.valueProperty().subscribe(() -> set(property, box.getValue(), new Object()));
            return Widgets.field(title, box);
        }
        if (property.form() == Form.FLAG) {
            CheckBox box = new CheckBox(title);
            follow(property, (value, isMixed) -> {
                box.setSelected(value.asBoolean() && !isMixed);
                box.setIndeterminate(isMixed);
            });
            box.setOnAction(event -> set(property, box.isSelected(), new Object()));
            return box;
        }
        if (property.form() == Form.COLOUR) {
            ColorPicker picker = new ColorPicker();
            follow(property, (value, isMixed) -> picker.setValue(Color.web(value.asText())));
            picker.setOnAction(
                    event -> set(property, "#" + picker.getValue().toString().substring(2, 8), new Object()));
            return Widgets.field(title, picker);
        }
        return property.hasLimits() ? slider(property, title) : Widgets.field(title, typed(property));
    }

    private NumberField slider(Property property, String title) {
        boolean isWhole = property.form() == Form.WHOLE;
        Optional<Control> control = property.annotation(Control.class);
        double from = control.map(Control::from).filter(own -> !own.isNaN()).orElse(property.least());
        double to = control.map(Control::to).filter(own -> !own.isNaN()).orElse(property.most());
        NumberField.Scale scale = new NumberField.Scale(from, to, from > 0 && !isWhole, isWhole);
        NumberField field = new NumberField(title, scale, (value, drag) -> set(property, value, drag));
        follow(property, (value, isMixed) -> field.show(value.asDouble(), isMixed));
        return field;
    }

    private TextField typed(Property property) {
        TextField box = new TextField();
        StringProperty stored = new SimpleStringProperty("");
        follow(property, (value, isMixed) -> stored.set(isMixed ? MIXED : TypedValues.textOf(property, value)));
        stored.subscribe(box::setText);
        box.setOnAction(event -> requestFocus());
        box.focusedProperty().addListener((focus, was, is) -> {
            String text = box.getText();
            if (!is && !text.equals(stored.get())) {
                box.setText(stored.get());
                try {
                    set(property, TypedValues.parse(property, text), new Object());
                } catch (InputException e) {
                    refuse.accept(e);
                }
            }
        });
        return box;
    }
}
