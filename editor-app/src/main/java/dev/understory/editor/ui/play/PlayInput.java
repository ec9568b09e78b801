package dev.understory.editor.ui.play;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.game.Input;
import dev.understory.viewport.bridge.ViewportPane;
import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;

/** Hands the keys and the mouse to the game while it runs. */
final class PlayInput {
    private static final double RADIANS_PER_PIXEL = 0.005;

    private final ViewportPane viewport;
    private final BooleanSupplier isPlaying;
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);
    private volatile Controls controls = Controls.looking(0);

    /** The keys that were pressed since the game last asked, so that a slow frame does not miss a tap. */
    private final Set<KeyCode> tapped = ConcurrentHashMap.newKeySet();

    private double lastX;
    private double lastY;

    PlayInput(ViewportPane viewport, BooleanSupplier isPlaying) {
        this.viewport = viewport;
        this.isPlaying = isPlaying;
    }

    /** On the root, so that it hears of events before the camera and the tools do. */
    void install(Node root) {
        root.addEventFilter(KeyEvent.ANY, this::key);
        root.addEventFilter(MouseEvent.ANY, this::mouse);
        viewport.focusedProperty().subscribe(this::release);
    }

    void look(double yaw) {
        controls = Controls.looking(yaw);
        showKeys();
    }

    /** For the GL thread. */
    Controls pressed() {
        Controls now = controls;
        return now.pressing(
                now.ahead(),
                now.right(),
                button -> tapped.remove(keyOf(button)) || now.buttons().contains(button));
    }

    private static KeyCode keyOf(Input.Button button) {
        return switch (button) {
            case RUN -> KeyCode.SHIFT;
            case CROUCH -> KeyCode.C;
            case JUMP -> KeyCode.SPACE;
            case ATTACK -> KeyCode.F;
            case USE -> KeyCode.E;
            case CHOOSE_1 -> KeyCode.DIGIT1;
            case CHOOSE_2 -> KeyCode.DIGIT2;
            case CHOOSE_3 -> KeyCode.DIGIT3;
            case CHOOSE_4 -> KeyCode.DIGIT4;
            case CALL -> KeyCode.H;
            case RESCUE -> KeyCode.R;
        };
    }

    private void key(KeyEvent event) {
        if (!isPlaying.getAsBoolean()
                || !viewport.isFocused()
                || event.getCode().isFunctionKey()
                || event.getCode() == KeyCode.ESCAPE) {
            return;
        }
        if (event.getEventType() == KeyEvent.KEY_PRESSED && down.add(event.getCode())) {
            tapped.add(event.getCode());
        } else if (event.getEventType() == KeyEvent.KEY_RELEASED) {
            down.remove(event.getCode());
        }
        showKeys();
        if (!event.isShortcutDown()) {
            event.consume();
        }
    }

    void release() {
        down.clear();
        showKeys();
    }

    private void showKeys() {
        controls = controls.pressing(
                axis(KeyCode.W, KeyCode.S), axis(KeyCode.D, KeyCode.A), button -> down.contains(keyOf(button)));
    }

    private double axis(KeyCode positive, KeyCode negative) {
        return (down.contains(positive) ? 1 : 0) - (down.contains(negative) ? 1 : 0);
    }

    private void mouse(MouseEvent event) {
        if (!isPlaying.getAsBoolean()
                || !(event.getTarget() instanceof Node target
                        && (target.equals(viewport) || viewport.equals(target.getParent())))) {
            return;
        }
        if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            controls = controls.turned(
                    (event.getX() - lastX) * viewport.look().x() * RADIANS_PER_PIXEL,
                    (lastY - event.getY()) * viewport.look().y() * RADIANS_PER_PIXEL);
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            viewport.requestFocus();
        }
        lastX = event.getX();
        lastY = event.getY();
        event.consume();
    }
}
