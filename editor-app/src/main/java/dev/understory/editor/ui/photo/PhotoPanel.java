package dev.understory.editor.ui.photo;

import atlantafx.base.theme.Styles;
import dev.understory.editor.tools.CameraPath;
import dev.understory.editor.ui.environment.EnvironmentFields;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Dialogs;
import dev.understory.editor.ui.widgets.NumberField;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.render.Lens;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;

/** The controls of photo mode. Nothing that they set is kept in the world. */
public final class PhotoPanel extends BorderPane {
    private final ViewState view;
    private final List<CameraPath.Key> keys = new ArrayList<>();
    private final Label keyCount = Widgets.note("");
    private final Button sequence = new Button("Save Sequence…");
    private final ObjectProperty<Lens> lens;
    private boolean wasAnimated;

    public PhotoPanel(DocumentModel doc, ViewState view, Jobs jobs, StatusMessages messages, Dialogs dialogs) {
        this.view = view;
        lens = view.viewport.lensProperty();
        EnvironmentFields fields = new EnvironmentFields(doc, view, messages);
        PhotoForm form = new PhotoForm(doc, view, jobs, messages, dialogs);
        CheckBox moves = new CheckBox("Wind and particles move");
        moves.selectedProperty().bindBidirectional(view.viewport.animatedProperty());
        Button picture = new Button("Save Picture…");
        picture.getStyleClass().add(Styles.ACCENT);
        picture.setOnAction(event -> form.show(null));
        sequence.setOnAction(event -> form.show(new CameraPath(keys)));
        Stream.of(picture, sequence).forEach(button -> button.setMaxWidth(Double.MAX_VALUE));
        VBox rows = new VBox(
                Widgets.heading(
                        "Lens",
                        Widgets.iconButton(
                                "mdi2c-close", "Leave photo mode (Esc)", () -> view.isPhotographing.set(false))),
                field("Length, mm", NumberField.Scale.logarithmic(12, 300), 0),
                field("Focus, m", NumberField.Scale.logarithmic(0.4, 5000), 1),
                field("F-stop", NumberField.Scale.logarithmic(0.5, Lens.PINHOLE), 2),
                field("Exposure", NumberField.Scale.even(-4, 4), 3),
                moves,
                Widgets.heading("Light"),
                fields.presets(List::of),
                fields.number("Hour", "hour", NumberField.Scale.even(0, 24)),
                fields.weather(),
                fields.number("Clouds", "clouds", NumberField.Scale.even(0, 1)),
                fields.number("Mist", "mist", NumberField.Scale.even(0, 1)),
                fields.grade(),
                picture,
                Widgets.heading(
                        "Camera path",
                        Widgets.iconButton(
                                "mdi2p-plus",
                                "Add this view as a key",
                                () -> changeKeys(() -> keys.add(new CameraPath.Key(
                                        view.viewport.cameraProperty().get(),
                                        lens.get(),
                                        view.viewport
                                                .environmentProperty()
                                                .get()
                                                .hour())))),
                        Widgets.iconButton(
                                "mdi2d-delete-outline",
                                "Remove the last key",
                                () -> changeKeys(() -> keys.subList(Math.max(0, keys.size() - 1), keys.size())
                                        .clear()))),
                keyCount,
                sequence);
        rows.getStyleClass().add("panel");
        setCenter(Widgets.scrolling(rows));
        setPrefWidth(270);
        changeKeys(keys::clear);
        doc.opening.listen(opened -> changeKeys(keys::clear));
        view.isPhotographing.addListener((property, was, is) -> switchTo(is));
        view.viewport.addEventHandler(MouseEvent.MOUSE_CLICKED, this::focusOn);
    }

    private void switchTo(boolean isOn) {
        BooleanProperty isAnimated = view.viewport.animatedProperty();
        wasAnimated = isOn ? isAnimated.get() : wasAnimated;
        isAnimated.set(isOn || wasAnimated);
        lens.set(Lens.USUAL);
    }

    private void focusOn(MouseEvent event) {
        if (view.isPhotographing.get()
                && event.getButton() == MouseButton.PRIMARY
                && event.isStillSincePress()
                && !event.isAltDown()) {
            view.renderThread.askDistance(
                    event.getX() / view.viewport.getWidth(),
                    event.getY() / view.viewport.getHeight(),
                    metres -> Platform.runLater(() ->
                            set(1, Math.rint(100 * Math.max(0.4, Math.min(5000, metres))) / 100)));
        }
    }

    private void changeKeys(Runnable change) {
        change.run();
        keyCount.setText(
                keys.size() + (keys.size() == 1 ? " key." : " keys.") + " Each holds a view, a lens and an hour.");
        sequence.setDisable(keys.size() < 2);
    }

    private static double[] numbersOf(Lens shown) {
        return new double[] {shown.focalMillimetres(), shown.focusMetres(), shown.fStop(), shown.exposureStops()};
    }

    private void set(int index, double value) {
        double[] numbers = numbersOf(lens.get());
        numbers[index] = value;
        lens.set(new Lens(numbers[0], numbers[1], numbers[2], numbers[3]));
    }

    private NumberField field(String name, NumberField.Scale scale, int index) {
        DoubleProperty number = new SimpleDoubleProperty();
        lens.subscribe(shown -> number.set(Math.rint(100 * numbersOf(shown)[index]) / 100));
        number.subscribe(() -> {
            if (Math.abs(number.get() - numbersOf(lens.get())[index]) > 0.006) {
                set(index, number.get());
            }
        });
        return NumberField.boundTo(
                name, scale, number, value -> Math.max(scale.least(), Math.min(scale.most(), value)));
    }
}
