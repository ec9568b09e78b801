package dev.understory.editor.ui.inspector;

import dev.understory.editor.tools.ClipPreview;
import dev.understory.editor.tools.Session;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.GameCharacter;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Plays one clip of a character. It stops after a few rounds unless the pointer is over it, since repainting slows the viewport. A drag turns it. */
final class ClipView extends StackPane {
    private static final double SIDE = 150;
    private static final int ROUNDS = 3;
    private static final double RADIANS_PER_PIXEL = 0.015;

    private final Session session;
    private final String character;
    private final Consumer<GameCharacter> listener;
    private final ImageView picture = new ImageView();
    private final Label caption = Widgets.note("");
    private final Timeline timeline = new Timeline();
    private Action action = Action.IDLE;
    private double yaw = 0.7;
    private double draggedFrom;
    private boolean isWaiting;
    private boolean isOutdated;

    /** {@code listener} hears of the character each time that it has been drawn. */
    ClipView(Session session, String character, Consumer<GameCharacter> listener) {
        this.session = session;
        this.character = character;
        this.listener = listener;
        setId("clip-view");
        getStyleClass().add("thumbnail");
        setMinHeight(SIDE + 8);
        picture.setFitWidth(SIDE);
        picture.setFitHeight(SIDE);
        StackPane.setAlignment(caption, Pos.TOP_LEFT);
        StackPane.setMargin(caption, new Insets(2, 6, 2, 6));
        getChildren().addAll(picture, caption);
        timeline.setCycleCount(ROUNDS);
        timeline.setOnFinished(event -> playIf(isHover()));
        setOnMouseEntered(event -> playIf(true));
        setOnMousePressed(event -> draggedFrom = event.getX());
        setOnMouseDragged(event -> {
            yaw += RADIANS_PER_PIXEL * (event.getX() - draggedFrom);
            draggedFrom = event.getX();
            redraw();
        });
    }

    private void playIf(boolean plays) {
        if (plays && getScene() != null && timeline.getKeyFrames().size() > 2) {
            timeline.play();
        }
    }

    void show(Action wanted) {
        action = wanted;
        redraw();
    }

    void redraw() {
        isOutdated = isWaiting;
        if (!isWaiting) {
            isWaiting = true;
            session.previewClip(character, action, yaw, this::take);
        }
    }

    private void take(ClipPreview preview) {
        List<Image> images = preview.pictures().stream()
                .<Image>map(pixels -> Widgets.image(ClipPreview.SIDE, ClipPreview.SIDE, pixels))
                .toList();
        timeline.stop();
        timeline.getKeyFrames()
                .setAll(IntStream.rangeClosed(0, images.size())
                        .mapToObj(at -> new KeyFrame(
                                Duration.seconds(preview.clip().seconds() * at / images.size()),
                                event -> picture.setImage(images.get(at % images.size()))))
                        .toList());
        picture.setImage(images.get(0));
        caption.setText(String.format(
                Locale.ROOT,
                "%s%n%.1f s",
                preview.clip().name().replaceFirst("^[^|]*\\|", ""),
                preview.clip().seconds()));
        playIf(true);
        listener.accept(preview.character());
        isWaiting = false;
        if (isOutdated) {
            redraw();
        }
    }
}
