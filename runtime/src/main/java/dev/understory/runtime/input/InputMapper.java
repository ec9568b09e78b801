package dev.understory.runtime.input;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.hud.ButtonNames;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** Collects what the keys, the mouse and the pad do, and gives the game's controls for each frame. Any thread may use it. */
public final class InputMapper {
    private static final double RADIANS_PER_PIXEL = 0.003;
    private static final double STICK_RADIANS_PER_SECOND = 2.8;
    /** The view does not spin on through a pause or a stall. */
    private static final double LONGEST_TURN_SECONDS = 0.4;

    private final Set<Key> down = EnumSet.noneOf(Key.class);
    /** What was pressed since the last frame, so that a slow one does not miss a tap. */
    private final Set<Key> tapped = EnumSet.noneOf(Key.class);

    private final Set<PadButton> padTapped = EnumSet.noneOf(PadButton.class);
    /** Buttons that were held when the game went on, such as the one that closed a menu. */
    private final Set<PadButton> padIgnored = EnumSet.noneOf(PadButton.class);

    private PlaySettings settings = PlaySettings.USUAL;
    private PadState pad = PadState.IDLE;
    private Controls controls = Controls.looking(0);
    private boolean usesPad;

    public synchronized void use(PlaySettings changed) {
        settings = changed;
    }

    public synchronized void look(double yaw) {
        controls = Controls.looking(yaw);
    }

    public synchronized void key(Key key, boolean isDown) {
        if (!isDown) {
            down.remove(key);
        } else if (down.add(key)) {
            tapped.add(key);
            usesPad = false;
        }
    }

    public synchronized boolean isBound(Key key) {
        return settings.bindings().keys().containsValue(key);
    }

    public synchronized void mouseMoved(double rightPixels, double downPixels) {
        double scale = RADIANS_PER_PIXEL * settings.get(NumberSetting.MOUSE_SENSITIVITY);
        turn(rightPixels * scale, -downPixels * scale);
    }

    public synchronized void pad(PadState now) {
        List<PadButton> pressed = now.pressedSince(pad);
        padTapped.addAll(pressed);
        padIgnored.retainAll(now.buttons());
        usesPad |= !pressed.isEmpty() || Math.max(now.left().tilt(), now.right().tilt()) > 0.5;
        pad = now;
    }

    /** Nothing that is held counts until it is pressed again. */
    public synchronized void releaseAll() {
        down.clear();
        tapped.clear();
        padTapped.clear();
        padIgnored.addAll(pad.buttons());
    }

    /** What prompts should call the buttons: the pad's if that was used last, or else the keys. */
    public synchronized ButtonNames names() {
        return settings.bindings().names(usesPad);
    }

    /** {@code seconds} have passed since the last frame. */
    public synchronized Controls nextFrame(double seconds) {
        double deadZone = settings.get(NumberSetting.DEAD_ZONE);
        PadState.Stick look = pad.right().beyond(deadZone);
        // The speed goes with the square of the tilt, for fine aim near the centre.
        double radians = look.tilt()
                * STICK_RADIANS_PER_SECOND
                * settings.get(NumberSetting.STICK_SENSITIVITY)
                * Math.min(seconds, LONGEST_TURN_SECONDS);
        turn(look.right() * radians, look.up() * radians);
        PadState.Stick move = pad.left().beyond(deadZone);
        controls = controls.pressing(
                axis(GameAction.FORWARD, GameAction.BACK, move.up()),
                axis(GameAction.RIGHT, GameAction.LEFT, move.right()),
                button -> isActive(GameAction.of(button)));
        tapped.clear();
        padTapped.clear();
        return controls;
    }

    private void turn(double rightRadians, double upRadians) {
        controls = controls.turned(rightRadians, settings.has(FlagSetting.INVERT_LOOK) ? -upRadians : upRadians);
    }

    private double axis(GameAction positive, GameAction negative, double stick) {
        double keys = (isActive(positive) ? 1 : 0) - (isActive(negative) ? 1 : 0);
        return Math.max(-1, Math.min(1, keys + stick));
    }

    private boolean isActive(GameAction action) {
        Key key = settings.bindings().keyOf(action);
        return down.contains(key)
                || tapped.contains(key)
                || settings.bindings()
                        .padButtonOf(action)
                        .filter(this::isActive)
                        .isPresent();
    }

    private boolean isActive(PadButton button) {
        return padTapped.contains(button) || (pad.buttons().contains(button) && !padIgnored.contains(button));
    }
}
