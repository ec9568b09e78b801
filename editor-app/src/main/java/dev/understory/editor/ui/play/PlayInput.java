package dev.understory.editor.ui.play;

import dev.understory.editor.ui.state.FxKeys;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.hud.Hud;
import dev.understory.runtime.input.InputMapper;
import dev.understory.runtime.input.Key;
import dev.understory.runtime.input.PadButton;
import dev.understory.runtime.input.PadState;
import dev.understory.runtime.input.PlaySettings;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Hands the keys, the mouse and the pad to the game while it runs. */
final class PlayInput {
    /** A drag has only the view's width to turn in, so it turns faster than a captured mouse. */
    private static final double DRAG_GAIN = 5 / 3.0;

    private final ViewportPane viewport;
    private final BooleanSupplier isPlaying;
    private final InputMapper mapper = new InputMapper();
    private final PointerCapture pointer;
    private PadState pad = PadState.IDLE;
    private volatile long askedAtNanos = System.nanoTime();
    private double lastX;
    private double lastY;

    PlayInput(ViewportPane viewport, BooleanSupplier isPlaying) {
        this.viewport = viewport;
        this.isPlaying = isPlaying;
        pointer = new PointerCapture(viewport, mapper::mouseMoved);
    }

    /** On the root, so that it hears of events before the camera and the tools do. */
    void install(Node root) {
        root.addEventFilter(KeyEvent.ANY, this::key);
        root.addEventFilter(MouseEvent.ANY, this::mouse);
        // A dialog takes the focus too, and so does another window.
        viewport.focusedProperty().subscribe(this::release);
    }

    void use(PlaySettings settings) {
        mapper.use(settings);
        Hud.nameButtons(mapper.names());
    }

    boolean isCaptured() {
        return pointer.isOn();
    }

    void look(double yaw) {
        mapper.look(yaw);
    }

    /** For the GL thread. */
    Controls pressed() {
        long now = System.nanoTime();
        double seconds = (now - askedAtNanos) / 1e9;
        askedAtNanos = now;
        Hud.nameButtons(mapper.names());
        return mapper.nextFrame(seconds);
    }

    /** Says whether Start was pressed. A pad knows nothing of windows, so it is ignored while the view lacks the focus. */
    boolean pad(PadState now) {
        boolean pressesStart = now.pressedSince(pad).contains(PadButton.START);
        pad = now;
        mapper.pad(viewport.isFocused() ? now : PadState.IDLE);
        return pressesStart && viewport.isFocused();
    }

    /** Lets go of the pointer and of all that is held. */
    void release() {
        pointer.release();
        mapper.pad(viewport.isFocused() ? pad : PadState.IDLE);
        mapper.releaseAll();
        askedAtNanos = System.nanoTime();
    }

    private void key(KeyEvent event) {
        if (!isPlaying.getAsBoolean()
                || !viewport.isFocused()
                || event.getCode().isFunctionKey()) {
            return;
        }
        boolean isPress = event.getEventType() == KeyEvent.KEY_PRESSED;
        if (event.getCode() == KeyCode.ESCAPE) {
            if (isPress && isCaptured()) {
                release();
                event.consume();
            }
            return;
        }
        Optional<Key> key = FxKeys.of(event.getCode());
        key.ifPresent(own -> mapper.key(own, isPress));
        // One who crouches with Ctrl and walks with S does not mean to save.
        boolean isForGame =
                mapper.isBound(Key.CONTROL) && key.filter(mapper::isBound).isPresent();
        if (isForGame || !event.isShortcutDown()) {
            event.consume();
        }
    }

    private void mouse(MouseEvent event) {
        if (isCaptured()) {
            capturedMouse(event);
            event.consume();
        } else if (isPlaying.getAsBoolean()
                && event.getTarget() instanceof Node target
                && (target.equals(viewport) || viewport.equals(target.getParent()))) {
            freeMouse(event);
            event.consume();
        }
    }

    private void capturedMouse(MouseEvent event) {
        boolean isPress = event.getEventType() == MouseEvent.MOUSE_PRESSED;
        if (isPress || event.getEventType() == MouseEvent.MOUSE_RELEASED) {
            FxKeys.of(event.getButton()).ifPresent(key -> mapper.key(key, isPress));
        }
        pointer.follow();
    }

    private void freeMouse(MouseEvent event) {
        if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            mapper.mouseMoved(DRAG_GAIN * (event.getX() - lastX), DRAG_GAIN * (event.getY() - lastY));
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            viewport.requestFocus();
        } else if (event.getEventType() == MouseEvent.MOUSE_CLICKED
                && event.isStillSincePress()
                && viewport.isFocused()) {
            pointer.capture();
        }
        lastX = event.getX();
        lastY = event.getY();
    }
}
