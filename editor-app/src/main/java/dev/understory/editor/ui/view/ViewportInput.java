package dev.understory.editor.ui.view;

import dev.understory.editor.tools.DocumentState;
import dev.understory.editor.tools.Focus;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Placings;
import dev.understory.editor.tools.Pointer;
import dev.understory.editor.tools.Tool;
import dev.understory.editor.tools.ToolContext;
import dev.understory.editor.ui.assets.AssetBrowser;
import dev.understory.editor.ui.play.PlayMode;
import dev.understory.editor.ui.state.DocumentModel;
import dev.understory.editor.ui.state.MissionState;
import dev.understory.editor.ui.state.Selection;
import dev.understory.editor.ui.state.SelectionState;
import dev.understory.editor.ui.state.Signal;
import dev.understory.editor.ui.state.StatusMessages;
import dev.understory.editor.ui.state.ToolState;
import dev.understory.editor.ui.state.ViewState;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.viewport.bridge.ViewportPane;
import dev.understory.viewport.camera.CameraRig;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.animation.Animation;
import javafx.animation.KeyFrame;
import javafx.animation.Timeline;
import javafx.scene.Cursor;
import javafx.scene.input.DragEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Hands the left button to the chosen tool, and keeps that tool's cursor on the ground. */
public final class ViewportInput {
    /** The point of the ground under the mouse. */
    public final Signal<Optional<Vector3d>> hover = new Signal<>();

    private record Mouse(double x, double y, boolean isCtrlDown, boolean isShiftDown) {}

    private record Drag(Gesture gesture, Ground groundAtStart) {}

    private final DocumentModel doc;
    private final SelectionState selection;
    private final ToolState tools;
    private final MissionState missions;
    private final PlayMode play;
    private final ViewState view;
    private final StatusMessages messages;
    private final ToolContext.Findings findings;
    private final ViewportPane pane;
    private final Timeline clock = new Timeline(new KeyFrame(javafx.util.Duration.millis(16), event -> rest()));
    private @Nullable Mouse mouse;
    private @Nullable Drag drag;

    public ViewportInput(
            DocumentModel doc,
            SelectionState selection,
            ToolState tools,
            MissionState missions,
            PlayMode play,
            ViewState view,
            StatusMessages messages,
            ToolContext.Findings findings) {
        this.doc = doc;
        this.selection = selection;
        this.tools = tools;
        this.missions = missions;
        this.play = play;
        this.view = view;
        this.messages = messages;
        this.findings = findings;
        pane = view.viewport;
        clock.setCycleCount(Animation.INDEFINITE);
        pane.setCursor(Cursor.CROSSHAIR);
        pane.setOnMouseMoved(this::move);
        pane.setOnMouseDragged(this::move);
        pane.setOnMousePressed(this::press);
        pane.setOnMouseReleased(event -> {
            if (event.getButton() == MouseButton.PRIMARY) {
                move(event);
                finish();
            }
        });
        pane.setOnMouseExited(event -> {
            mouse = drag == null ? null : mouse;
            showCursor();
        });
        pane.addEventHandler(KeyEvent.ANY, this::key);
        pane.focusedProperty().addListener((property, was, is) -> finish());
        Stream.of(
                        tools.tool,
                        tools.cloneSource,
                        tools.radius,
                        view.isPhotographing,
                        play.phase,
                        selection.current,
                        view.sketch,
                        missions.pick,
                        selection.focus,
                        pane.cameraProperty())
                .forEach(value -> value.addListener((property, before, after) -> showCursor()));
        doc.state.listen(state -> showCursor());
        // Marks stand on the ground, which is still coming in or being edited.
        view.status.listen(status -> {
            if (tools.mode() == Tool.Mode.PLACE || tools.mode() == Tool.Mode.MISSION) {
                showCursor();
            }
        });
        pane.setOnDragOver(event -> dragAsset(event, false));
        pane.setOnDragDropped(event -> dragAsset(event, true));
    }

    private static double now() {
        return System.nanoTime() / 1e9;
    }

    private void press(MouseEvent event) {
        move(event);
        if (drag != null || event.getButton() != MouseButton.PRIMARY || view.isPhotographing.get()) {
            return;
        }
        try {
            pointer()
                    .ifPresent(pointer -> tools.tool
                            .get()
                            .press(context(), pointer)
                            .ifPresent(gesture -> {
                                drag = new Drag(gesture, pointer.ground());
                                clock.play();
                            }));
        } catch (InputException e) {
            messages.failed(e);
        }
    }

    /** An asset from the browser shows where it would go, and is placed when it is dropped. */
    private void dragAsset(DragEvent event, boolean drops) {
        if (!event.getDragboard().hasContent(AssetBrowser.ASSET)) {
            return;
        }
        event.acceptTransferModes(TransferMode.COPY);
        update(new Mouse(event.getX(), event.getY(), false, false));
        if (drops) {
            pointer()
                    .flatMap(pointer -> tools.tool.get().press(context(), pointer))
                    .ifPresent(gesture -> gesture.end(now()));
            tools.choose("Move");
            pane.requestFocus();
            event.setDropCompleted(true);
        }
        event.consume();
    }

    /** Under the mouse, or else in the middle of the view. */
    public Optional<Vector3dc> standingPlace() {
        return pointer()
                .or(() -> pointerAt(new Mouse(pane.getWidth() / 2, pane.getHeight() / 2, false, false)))
                .flatMap(pointer -> context().standingUnder(pointer));
    }

    private void move(MouseEvent event) {
        update(new Mouse(event.getX(), event.getY(), event.isControlDown(), event.isShiftDown()));
    }

    private void key(KeyEvent event) {
        if (event.getCode() == KeyCode.ESCAPE && drag != null) {
            release().cancel();
            event.consume();
        } else if (event.getEventType() == KeyEvent.KEY_PRESSED
                && drag == null
                && (event.getCode() == KeyCode.ESCAPE || event.getCode() == KeyCode.ENTER)) {
            selection.focusOn(Focus.NONE);
            if (event.getCode() == KeyCode.ESCAPE
                    && selection.current.get() instanceof Selection.OfEntities
                    && play.phase.get() == PlayMode.Phase.EDITING) {
                selection.selectEntities(List.of());
            }
        } else if (mouse != null && event.getCode().isModifierKey()) {
            boolean isDown = event.getEventType() == KeyEvent.KEY_PRESSED;
            update(new Mouse(
                    mouse.x(),
                    mouse.y(),
                    event.getCode() == KeyCode.CONTROL ? isDown : mouse.isCtrlDown(),
                    event.getCode() == KeyCode.SHIFT ? isDown : mouse.isShiftDown()));
        }
    }

    private void update(Mouse latest) {
        mouse = latest;
        if (drag != null) {
            pointer().ifPresent(drag.gesture()::update);
        }
        showCursor();
    }

    private void rest() {
        if (drag != null) {
            drag.gesture().rest(now());
        }
    }

    /** Ends a stroke that is under way, as must happen before any other edit. */
    public void finish() {
        if (drag != null) {
            release().end(now());
        }
    }

    private Gesture release() {
        Gesture gesture = Objects.requireNonNull(drag).gesture();
        drag = null;
        clock.stop();
        return gesture;
    }

    /** Frames the selected entities, or the ground under the mouse, or else the whole world. */
    public void focus() {
        if (!selection.entities().isEmpty() && tools.mode() == Tool.Mode.PLACE) {
            view.lookAt(selection.entities());
            return;
        }
        Optional<Vector3d> hit = hover.latest().flatMap(Function.identity());
        pane.ground()
                .ifPresent(ground -> pane.moveCamera(camera -> hit.map(
                                point -> CameraRig.focus(camera, point, Math.max(25, 1.5 * tools.radius.get()), ground))
                        .orElseGet(() -> CameraRig.overview(ground))));
    }

    private void showCursor() {
        Optional<Pointer> pointer = pane.isNavigating() ? Optional.empty() : pointer();
        Tool tool = tools.tool.get();
        List<Overlay> overlays = new ArrayList<>(pane.ground().isEmpty() ? List.of() : tool.marks(context()));
        // While something is being laid out, its marks say all.
        pointer.filter(each ->
                        drag == null || (overlays.isEmpty() && tool.info().mode() != Tool.Mode.PLACE))
                .ifPresent(each -> overlays.addAll(tool.cursor(context(), each)));
        overlays.addAll(view.sketch.get());
        pane.setOverlays(
                view.isPhotographing.get() || play.phase.get() == PlayMode.Phase.PLAYING
                        ? List.of()
                        : List.copyOf(overlays));
        hover.send(pointer.flatMap(Pointer::hit));
    }

    private Optional<Pointer> pointer() {
        return Optional.ofNullable(mouse).flatMap(this::pointerAt);
    }

    private Optional<Pointer> pointerAt(Mouse at) {
        Optional<Ground> ground = drag == null ? pane.ground() : Optional.of(drag.groundAtStart());
        return ground.map(
                each -> new Pointer(pane.rayAt(at.x(), at.y()), each, now(), at.isCtrlDown(), at.isShiftDown()));
    }

    private ToolContext context() {
        DocumentState state = doc.state.latest().orElseThrow();
        Placings placings = new Placings(
                doc.entities(),
                state.manifest(),
                selection.entities(),
                tools.asset.get(),
                pane.cameraProperty().get(),
                List.copyOf(tools.assets));
        return new ToolContext(
                doc.session,
                tools.settings(),
                state.models(),
                doc.layout(),
                selection.focus.get(),
                placings,
                missions.plotting(),
                pane.ground().orElseThrow(),
                pane.outputScale(),
                findings);
    }
}
