package dev.understory.editor.ui.state;

import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.world.Entity;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.RenderThread;
import dev.understory.viewport.loop.ViewStatus;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import org.joml.Vector3d;

/** The viewport, how it is drawn, and what its last frame showed. */
public final class ViewState {
    public final RenderThread renderThread;
    public final ViewportPane viewport;
    public final ObjectProperty<Quality> quality;
    public final Signal<ViewStatus> status = new Signal<>();

    /** What a gesture or a test draws over the view. */
    public final ObjectProperty<List<Overlay>> sketch = new SimpleObjectProperty<>(List.of());

    /** In photo mode the view is the photographer's, and the world's environment does not reach it. */
    public final BooleanProperty isPhotographing = new SimpleBooleanProperty();

    public ViewState(RenderThread renderThread, Quality first) {
        this.renderThread = renderThread;
        viewport = new ViewportPane(renderThread);
        quality = new SimpleObjectProperty<>(first);
    }

    /** Starts to take pictures and notices from the GL thread. */
    public void connect(StatusMessages messages) {
        renderThread.onQualityLowered(lowered -> Platform.runLater(() -> {
            quality.set(lowered);
            messages.warning.send(lowered.loweredNotice());
        }));
        renderThread.connect(
                viewport.sink(),
                latest -> Platform.runLater(() -> {
                    viewport.setGround(latest.ground());
                    status.send(latest);
                }),
                error -> Platform.runLater(() -> messages.failed(error)));
    }

    public void lookAt(List<Entity> entities) {
        entities.stream()
                .map(entity -> WorldRect.around(entity.place(), 6))
                .reduce(WorldRect::union)
                .ifPresent(area ->
                        lookAt(area.centre(), Math.max(area.maxX() - area.minX(), area.maxZ() - area.minZ()) / 2));
    }

    public void lookAt(WorldPoint place, double radiusMetres) {
        viewport.ground()
                .ifPresent(ground -> viewport.moveCamera(camera -> CameraRig.focus(
                        camera,
                        new Vector3d(place.x(), ground.heightAt(place.x(), place.z()), place.z()),
                        radiusMetres,
                        ground)));
    }

    /** Has whatever is being typed take effect, as leaving its box would. */
    public void commitTyping() {
        Node focused = viewport.getScene().getFocusOwner();
        viewport.requestFocus();
        Optional.ofNullable(focused).ifPresent(Node::requestFocus);
    }
}
