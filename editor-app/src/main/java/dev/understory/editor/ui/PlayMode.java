package dev.understory.editor.ui;

import dev.understory.editor.tools.Theatre;
import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.render.Camera;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Starts, pauses and stops the game in the viewport, and hands it the keys and the mouse while it runs. */
final class PlayMode {
    private static final double RADIANS_PER_PIXEL = 0.005;

    enum Phase {
        EDITING,
        PLAYING,
        PAUSED
    }

    final ObjectProperty<Phase> phase = new SimpleObjectProperty<>(Phase.EDITING);
    final Signal<Theatre.Status> status = new Signal<>();

    private final Editor editor;
    private final Set<KeyCode> down = EnumSet.noneOf(KeyCode.class);
    private volatile Controls controls = Controls.looking(0);
    /** The keys that were pressed since the game last asked, so that a slow frame does not miss a tap. */
    private final Set<KeyCode> tapped = ConcurrentHashMap.newKeySet();

    private @Nullable Camera before;
    private double lastX;
    private double lastY;

    PlayMode(Editor editor) {
        this.editor = editor;
    }

    /** On the root, so that it hears of events before the camera and the tools do. */
    void install(Node root) {
        root.addEventFilter(KeyEvent.ANY, this::key);
        root.addEventFilter(MouseEvent.ANY, this::mouse);
        editor.viewport.focusedProperty().subscribe(this::releaseKeys);
        editor.isPhotographing.subscribe(isOn -> {
            if (isOn) {
                pause();
            }
        });
    }

    /** Starts at a point, or goes on after a pause. */
    void play(Optional<Vector3dc> point) {
        editor.isPhotographing.set(false);
        Camera camera = editor.viewport.cameraProperty().get();
        if (phase.get() == Phase.EDITING) {
            before = camera;
            controls = Controls.looking(camera.yaw());
            editor.session.stage(theatre -> theatre.play(point.orElse(null), camera, this::pressed));
        } else {
            editor.session.stage(theatre -> theatre.run(true));
        }
        phase.set(Phase.PLAYING);
        editor.viewport.requestFocus();
    }

    /** The editor's camera takes over from where the game's is. */
    void pause() {
        if (phase.get() == Phase.PLAYING) {
            status.latest().ifPresent(latest -> editor.viewport.cameraProperty().set(latest.camera()));
            editor.session.stage(theatre -> theatre.run(false));
            phase.set(Phase.PAUSED);
            releaseKeys();
        }
    }

    void stop() {
        if (phase.get() != Phase.EDITING) {
            Optional.ofNullable(before).ifPresent(editor.viewport.cameraProperty()::set);
            editor.session.stage(Theatre::stop);
            phase.set(Phase.EDITING);
            releaseKeys();
        }
    }

    private Controls pressed() {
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
        };
    }

    private void key(KeyEvent event) {
        if (phase.get() != Phase.PLAYING
                || !editor.viewport.isFocused()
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

    private void releaseKeys() {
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
        if (phase.get() != Phase.PLAYING
                || !(event.getTarget() instanceof Node target
                        && (target.equals(editor.viewport) || editor.viewport.equals(target.getParent())))) {
            return;
        }
        if (event.getEventType() == MouseEvent.MOUSE_DRAGGED) {
            controls = controls.turned(
                    (event.getX() - lastX) * RADIANS_PER_PIXEL, (lastY - event.getY()) * RADIANS_PER_PIXEL);
        } else if (event.getEventType() == MouseEvent.MOUSE_PRESSED) {
            editor.viewport.requestFocus();
        }
        lastX = event.getX();
        lastY = event.getY();
        event.consume();
    }

    /** What the status bar says while a game is under way. */
    Optional<String> hint() {
        String inside = status.latest()
                .map(latest -> latest.state().inside())
                .filter(ids -> !ids.isEmpty())
                .map(ids -> "In " + String.join(", ", ids) + ". ")
                .orElse("");
        return switch (phase.get()) {
            case EDITING -> Optional.empty();
            case PLAYING ->
                Optional.of(inside
                        + "W A S D walk, Shift runs, C crouches, Space jumps, a drag looks. F6 pauses, Esc stops.");
            case PAUSED -> Optional.of("Paused. Edits that you make now are kept. F5 goes on, Esc stops.");
        };
    }
}
