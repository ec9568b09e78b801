package dev.understory.editor.ui.widgets;

import dev.understory.runtime.io.InputException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleUnaryOperator;
import javafx.beans.property.DoubleProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;

/** A number as a slider with a box to type in. */
public final class NumberField extends HBox {
    /**
     * How a slider spreads its values.
     *
     * @param isLogarithmic for sizes, where a tenth of the way should always mean the same factor
     */
    public record Scale(double least, double most, boolean isLogarithmic, boolean isWhole) {
        public static Scale even(double least, double most) {
            return new Scale(least, most, false, false);
        }

        public static Scale logarithmic(double least, double most) {
            return new Scale(least, most, true, false);
        }

        private double valueAt(double share) {
            double value = isLogarithmic ? least * Math.pow(most / least, share) : least + (most - least) * share;
            // No more digits than a slider can tell apart.
            double step = isWhole
                    ? 1
                    : Math.pow(10, Math.floor(Math.log10(isLogarithmic ? value / 10 : (most - least) / 50)));
            return BigDecimal.valueOf(Math.rint(value / step) * step)
                    .round(new MathContext(6))
                    .doubleValue();
        }

        private double shareOf(double value) {
            return isLogarithmic ? Math.log(value / least) / Math.log(most / least) : (value - least) / (most - least);
        }
    }

    /** Hears of the user's changes. Those of one drag come with the same {@code drag} object. */
    public interface Listener {
        void changed(double value, Object drag);
    }

    private final Slider slider = new Slider(0, 1, 0);
    private final TextField box = new TextField();
    private final Scale scale;
    private final Listener listener;
    private Object drag = new Object();
    private double value;
    private boolean isShowing;

    public NumberField(String name, Scale scale, Listener listener) {
        super(6);
        this.scale = scale;
        this.listener = listener;
        Label label = Widgets.label(name, "field-name");
        label.setTooltip(new Tooltip(name));
        box.getStyleClass().add("number");
        slider.setBlockIncrement(0.02);
        slider.setMinWidth(40);
        slider.setPrefWidth(40);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag = new Object());
        slider.valueProperty().addListener((property, before, share) -> {
            if (!isShowing) {
                change(scale.valueAt(share.doubleValue()));
            }
        });
        // Leaving the box also gives the keys back to the window.
        box.setOnAction(event -> slider.requestFocus());
        box.focusedProperty().addListener((property, was, is) -> {
            if (!is) {
                readBox();
            }
        });
        HBox.setHgrow(slider, Priority.ALWAYS);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(label, slider, box);
    }

    /** One that edits a property, and keeps it to what is {@code allowed}. */
    public static NumberField boundTo(String name, Scale scale, DoubleProperty property, DoubleUnaryOperator allowed) {
        AtomicReference<NumberField> self = new AtomicReference<>();
        NumberField field = new NumberField(name, scale, (value, drag) -> {
            property.set(allowed.applyAsDouble(value));
            Objects.requireNonNull(self.get()).show(property.get());
        });
        self.set(field);
        property.subscribe(value -> field.show(value.doubleValue()));
        return field;
    }

    /** Shows a value without telling the listener. One that arrives during a drag is an echo, and is ignored. */
    public void show(double shown) {
        if (!slider.isPressed()) {
            value = shown;
            isShowing = true;
            slider.setValue(scale.shareOf(shown));
            isShowing = false;
            box.setText(InputException.plain(shown));
        }
    }

    /** The same for the first of several values. If they differ, its box is left empty. */
    public void show(double first, boolean isMixed) {
        show(first);
        box.setPromptText(isMixed ? "…" : "");
        if (isMixed && !slider.isPressed()) {
            value = Double.NaN;
            box.clear();
        }
    }

    public boolean isInUse() {
        return slider.isPressed() || box.isFocused();
    }

    private void readBox() {
        try {
            drag = new Object();
            change(Widgets.parseNumber("the value", box.getText()));
        } catch (InputException notANumber) {
            // The old value comes back, which says enough.
        }
        if (!Double.isNaN(value)) {
            show(value);
        }
    }

    private void change(double wanted) {
        if (wanted != value) {
            value = wanted;
            box.setText(InputException.plain(wanted));
            listener.changed(wanted, drag);
        }
    }
}
