package dev.understory.editor.ui.rules;

import dev.understory.editor.tools.RuleNumber;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.layout.VBox;

/** A slider for each number in the rule. Dragging one rewrites that number in the text. */
final class RuleSliders extends VBox {
    private final RuleCodeArea area;
    private final Consumer<Object> onDragged;
    private final List<NumberField> fields = new ArrayList<>();
    private List<RuleNumber> numbers = new ArrayList<>();

    /** {@code onDragged} hears of each change to the text, with the object that stands for its drag. */
    RuleSliders(RuleCodeArea area, Consumer<Object> onDragged) {
        super(2);
        this.area = area;
        this.onDragged = onDragged;
        setId("rule-sliders");
    }

    /** Shows the numbers of the text as it is now. */
    void show(List<RuleNumber> latest) {
        boolean isInUse = latest.size() == fields.size() && fields.stream().anyMatch(NumberField::isInUse);
        numbers = latest;
        setDisable(false);
        if (isInUse) {
            return;
        }
        fields.clear();
        for (RuleNumber number : latest) {
            int index = fields.size();
            NumberField.Scale scale = new NumberField.Scale(
                    number.value() < 0 ? -number.reach() : 0, number.reach(), false, number.isWhole());
            NumberField field = new NumberField(number.label(), scale, (value, drag) -> rewrite(index, value, drag));
            field.show(number.value());
            fields.add(field);
        }
        getChildren().setAll(fields);
    }

    private void rewrite(int index, double value, Object drag) {
        RuleNumber number = numbers.get(index);
        area.replaceText(number.start(), number.end(), InputException.plain(value));
        onDragged.accept(drag);
    }
}
