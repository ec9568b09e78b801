package dev.understory.viewport.bridge;

import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Lens;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Pusher;
import dev.understory.viewport.camera.CameraRig;
import dev.understory.viewport.loop.PictureSink;
import dev.understory.viewport.loop.RenderThread;
import dev.understory.viewport.picking.Ray;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Scene;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The viewport as a JavaFX node. It asks for pictures of its own size in the screen's real pixels. */
public final class ViewportPane extends Region {
    private final RenderThread renderThread;
    private final ImageView image = new ImageView();
    private final PixelSurface surface = new PixelSurface(image);
    private final ObservableValue<Number> outputScale = sceneProperty()
            .flatMap(Scene::windowProperty)
            .flatMap(javafx.stage.Window::renderScaleXProperty)
            .orElse(1.0);
    private final ObjectProperty<Camera> camera = new SimpleObjectProperty<>(new Camera(new Vector3d(), 0, 0));
    private final ObjectProperty<Set<Feature>> featuresOff = new SimpleObjectProperty<>(Set.of());
    private final ObjectProperty<Environment> environment = new SimpleObjectProperty<>(Environment.AFTERNOON);
    private final ObjectProperty<ViewMode> viewMode = new SimpleObjectProperty<>(ViewMode.LIT);
    private final ObjectProperty<List<Pusher>> pushers = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<Lens> lens = new SimpleObjectProperty<>(Lens.USUAL);
    private final BooleanProperty isAnimated = new SimpleBooleanProperty();
    private final AnimationClock clock = new AnimationClock(isAnimated);
    private final CameraControls controls = new CameraControls(this);
    private List<Overlay> overlays = List.of();
    private Vector2dc look = new Vector2d(1, 1);
    private @Nullable Ground ground;

    public ViewportPane(RenderThread renderThread) {
        this.renderThread = renderThread;
        image.setManaged(false);
        image.setSmooth(false);
        image.fitWidthProperty().bind(widthProperty());
        image.fitHeightProperty().bind(heightProperty());
        getChildren().add(image);
        setMinSize(160, 120);
        setFocusTraversable(true);
        Stream.of(
                        widthProperty(),
                        heightProperty(),
                        outputScale,
                        camera,
                        featuresOff,
                        environment,
                        viewMode,
                        clock.seconds,
                        lens,
                        pushers)
                .forEach(value -> value.addListener((source, before, after) -> requestFrame()));
        controls.install();
    }

    public PictureSink sink() {
        return surface;
    }

    public ObjectProperty<Camera> cameraProperty() {
        return camera;
    }

    public ObjectProperty<Set<Feature>> featuresOffProperty() {
        return featuresOff;
    }

    public void setShown(Feature feature, boolean isShown) {
        featuresOff.set(Arrays.stream(Feature.values())
                .filter(each -> each == feature ? !isShown : featuresOff.get().contains(each))
                .collect(Collectors.toUnmodifiableSet()));
    }

    public ObjectProperty<Environment> environmentProperty() {
        return environment;
    }

    public ObjectProperty<Lens> lensProperty() {
        return lens;
    }

    public ObjectProperty<ViewMode> viewModeProperty() {
        return viewMode;
    }

    /** What stands in the grass. */
    public ObjectProperty<List<Pusher>> pushersProperty() {
        return pushers;
    }

    /** Whether time passes in the view. While it does not, a resting view costs nothing. */
    public BooleanProperty animatedProperty() {
        return isAnimated;
    }

    public void setLook(double speed, boolean isInverted) {
        look = new Vector2d(speed, isInverted ? -speed : speed);
    }

    /** What the mouse's moves to the right and down are multiplied by, for looking around. */
    public Vector2dc look() {
        return look;
    }

    /** Real pixels for each of JavaFX's. */
    public double outputScale() {
        return outputScale.getValue().doubleValue();
    }

    /** Whether the mouse and the keys are moving the camera, and so are not for tools. */
    public boolean isNavigating() {
        return controls.isNavigating();
    }

    /** Starts to show a world. */
    public void start(Ground first, Camera view) {
        ground = first;
        camera.set(view);
        requestFrame();
    }

    /** Takes the heights that were last drawn, for picking. */
    public void setGround(Ground latest) {
        ground = latest;
    }

    public Optional<Ground> ground() {
        return Optional.ofNullable(ground);
    }

    public void setOverlays(List<Overlay> wanted) {
        if (!wanted.equals(overlays)) {
            overlays = wanted;
            requestFrame();
        }
    }

    /** The ray through a point of this node. */
    public Ray rayAt(double x, double y) {
        double spread = lens.get().halfHeight() / Camera.HALF_HEIGHT;
        return Ray.through(
                camera.get(),
                0.5 + (x / getWidth() - 0.5) * spread,
                0.5 + (y / getHeight() - 0.5) * spread,
                getWidth() / getHeight());
    }

    /** Moves the camera, but not into the ground. */
    public void moveCamera(UnaryOperator<Camera> move) {
        if (ground != null) {
            camera.set(CameraRig.keepClear(move.apply(camera.get()), ground));
        }
    }

    private void requestFrame() {
        int width = (int) Math.round(getWidth() * outputScale());
        int height = (int) Math.round(getHeight() * outputScale());
        if (ground != null && width > 0 && height > 0) {
            renderThread.view(frame(width, height), overlays);
        }
    }

    /** What it shows now, at any size. */
    public Frame frame(int width, int height) {
        return new Frame(
                camera.get(),
                width,
                height,
                environment.get(),
                featuresOff.get(),
                viewMode.get(),
                clock.seconds.get(),
                pushers.get(),
                lens.get(),
                List.of(),
                null);
    }
}
