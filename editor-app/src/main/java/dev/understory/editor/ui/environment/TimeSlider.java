package dev.understory.editor.ui.environment;

import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import java.util.Locale;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;

/** The hour, in the toolbar. */
public final class TimeSlider extends HBox {
    private Object drag = new Object();
    private boolean isShowing;

    public TimeSlider(DocumentModel doc, ViewState view, StatusMessages messages) {
        super(6);
        EnvironmentFields fields = new EnvironmentFields(doc, view, messages);
        Slider slider = new Slider(0, 24, 12);
        slider.setId("time");
        slider.setPrefWidth(130);
        slider.setMinWidth(50);
        slider.setFocusTraversable(false);
        slider.setTooltip(new Tooltip("The time of day"));
        Label clock = Widgets.label("", "clock");
        clock.setMinWidth(USE_PREF_SIZE);
        slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> drag = new Object());
        slider.valueProperty().addListener((property, before, hour) -> {
            if (!isShowing) {
                fields.set("hour", Math.rint(hour.doubleValue() * 20) / 20, drag, () -> {});
            }
        });
        view.viewport.environmentProperty().subscribe(environment -> {
            long minutes = Math.round(environment.hour() * 60);
            clock.setText(String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60));
            clock.setGraphic(new FontIcon(
                    environment.sunDirection().y > 0 ? "mdi2w-white-balance-sunny" : "mdi2w-weather-night"));
            isShowing = true;
            slider.setValue(slider.isPressed() ? slider.getValue() : environment.hour());
            isShowing = false;
        });
        setAlignment(Pos.CENTER);
        getChildren().addAll(clock, slider);
    }
}
