package dev.understory.editor.ui.assets;

import dev.understory.editor.tools.Session;
import dev.understory.editor.tools.Thumbnails;
import java.util.List;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.util.Duration;

/** Shows a model from all around. It turns while the pointer is over it, and by dragging. */
final class TurntableView extends StackPane {
    private static final double SIDE = 150;
    private static final double PIXELS_PER_VIEW = 8;

    private final ImageView picture = new ImageView();
    private List<Thumbnails.Thumbnail> views = List.of();
    private final BooleanBinding isTurning =
            hoverProperty().and(pressedProperty().not()).and(sceneProperty().isNotNull());
    private int shown;
    private double draggedFrom;

    TurntableView(Session session, String id) {
        setId("turntable");
        getStyleClass().add("thumbnail");
        setMinHeight(SIDE + 12);
        getChildren().add(picture);
        // Turning all the while would have a window without a card repaint, and slow the viewport.
        Timeline turning = new Timeline(new KeyFrame(Duration.millis(110), event -> turn(1)));
        turning.setCycleCount(Animation.INDEFINITE);
        isTurning.subscribe(turns -> {
            if (turns) {
                turning.play();
            } else {
                turning.stop();
            }
        });
        setOnMousePressed(event -> draggedFrom = event.getX());
        setOnMouseDragged(event -> {
            int steps = (int) ((draggedFrom - event.getX()) / PIXELS_PER_VIEW);
            draggedFrom -= steps * PIXELS_PER_VIEW;
            turn(steps);
        });
        session.drawTurntable(id, drawn -> {
            views = drawn;
            turn(2);
        });
    }

    private void turn(int steps) {
        if (!views.isEmpty()) {
            shown = Math.floorMod(shown + steps, views.size());
            AssetGrid.fit(picture, views.get(shown), SIDE);
        }
    }
}
