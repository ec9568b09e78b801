package dev.understory.editor.ui.files;

import dev.understory.editor.tools.Hillshade;
import dev.understory.editor.ui.state.Jobs;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.io.InputException;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.animation.PauseTransition;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** A map beside a form, made in the background a moment after the form's last change. */
final class TerrainPreview<T> extends VBox {
    static final int SIDE = 220;

    /** What a form's values lead to, with its map and a few lines about it. */
    record Made<T>(T value, Hillshade map, String text) {}

    private final ImageView map = new ImageView();
    private final Label text = Widgets.note("");
    private final PauseTransition pause = new PauseTransition(javafx.util.Duration.millis(250));
    private final Jobs jobs;
    private final Supplier<Supplier<Made<T>>> plan;
    private Runnable cancel = () -> {};
    private @Nullable T latest;

    /** {@code plan} reads the form on the window's thread, and returns the slow work. */
    TerrainPreview(Jobs jobs, Supplier<Supplier<Made<T>>> plan, List<? extends ObservableValue<?>> inputs) {
        super(6);
        this.jobs = jobs;
        this.plan = plan;
        map.setPreserveRatio(true);
        map.setFitWidth(SIDE);
        map.setFitHeight(SIDE);
        text.setId("preview-text");
        StackPane frame = new StackPane(map);
        frame.getStyleClass().add("view");
        frame.setMinSize(SIDE, SIDE);
        setMinWidth(SIDE);
        setPrefWidth(SIDE);
        getChildren().addAll(frame, text);
        pause.setOnFinished(event -> update());
        inputs.forEach(input -> input.subscribe(() -> {
            stop();
            pause.playFromStart();
        }));
        update();
    }

    /** The result for the form as it is now, if that has been made. */
    Optional<T> current() {
        return Optional.ofNullable(latest);
    }

    void stop() {
        latest = null;
        pause.stop();
        cancel.run();
    }

    private void update() {
        try {
            cancel = jobs.run(
                    "Previewing",
                    plan.get(),
                    made -> {
                        latest = made.value();
                        map.setImage(Widgets.image(
                                made.map().width(),
                                made.map().height(),
                                made.map().pixels()));
                        text.setText(made.text());
                    },
                    this::fail);
        } catch (InputException e) {
            fail(e);
        }
    }

    private void fail(Throwable error) {
        map.setImage(null);
        text.setText(StatusMessages.describe(error));
    }
}
