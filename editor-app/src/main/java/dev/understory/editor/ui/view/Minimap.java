package dev.understory.editor.ui.view;

import dev.understory.editor.tools.Hillshade;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.editor.ui.widgets.Widgets;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.camera.CameraRig;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polygon;
import org.jspecify.annotations.Nullable;

/** The whole world with the camera on it. A click or a drag takes the camera there. */
final class Minimap extends Pane {
    private static final int SIDE = 112;

    private final ViewportPane viewport;
    private final ImageView map = new ImageView();
    private final Polygon marker = new Polygon(0, -7, 4.5, 5, 0, 2.5, -4.5, 5);
    private @Nullable Tile shown;

    Minimap(ViewState view) {
        viewport = view.viewport;
        setId("minimap");
        marker.getStyleClass().add("marker");
        marker.setManaged(false);
        getChildren().addAll(map, marker);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setOnMousePressed(this::go);
        setOnMouseDragged(this::go);
        // The tiles under a pointer that has come to rest are fetched before the click.
        PauseTransition rest = new PauseTransition(javafx.util.Duration.millis(250));
        setOnMouseMoved(event -> {
            rest.setOnFinished(done -> target(event).map(Camera::position).ifPresent(view.renderThread::expect));
            rest.playFromStart();
        });
        setOnMouseExited(event -> {
            rest.stop();
            view.renderThread.expect(null);
        });
        view.status.listen(status -> show(status.ground()));
        viewport.cameraProperty().subscribe(this::placeMarker);
    }

    private void show(Ground ground) {
        WorldShape shape = ground.shape();
        Tile root = ground.tiles().get(new TileKey(shape.rootLevel(), 0, 0));
        if (root != null && !root.equals(shown)) {
            shown = root;
            Hillshade picture = Hillshade.of(root, shape, (int) (SIDE * viewport.outputScale()));
            map.setImage(Widgets.image(picture.width(), picture.height(), picture.pixels()));
            map.setFitWidth(picture.width() / viewport.outputScale());
            map.setFitHeight(picture.height() / viewport.outputScale());
            placeMarker();
        }
    }

    private void placeMarker() {
        viewport.ground().map(Ground::shape).ifPresent(shape -> {
            Camera camera = viewport.cameraProperty().get();
            WorldPoint at = shape.nearest(
                    new WorldPoint(camera.position().x(), camera.position().z()));
            marker.setLayoutX(at.x() / shape.widthMetres() * map.getFitWidth());
            marker.setLayoutY(at.z() / shape.depthMetres() * map.getFitHeight());
            marker.setRotate(Math.toDegrees(camera.yaw()));
        });
    }

    private void go(MouseEvent event) {
        target(event).ifPresent(there -> viewport.moveCamera(camera -> there));
    }

    private Optional<Camera> target(MouseEvent event) {
        return viewport.ground().map(ground -> {
            WorldShape shape = ground.shape();
            WorldPoint to = shape.nearest(new WorldPoint(
                    event.getX() / map.getFitWidth() * shape.widthMetres(),
                    event.getY() / map.getFitHeight() * shape.depthMetres()));
            return CameraRig.jump(viewport.cameraProperty().get(), to, ground);
        });
    }
}
