package dev.understory.runtime.figure;

import dev.understory.runtime.game.Input;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What the keys and the mouse ask for, whichever window they belong to.
 *
 * @param yaw of the camera, as {@link Camera} has it; {@code ahead} and {@code right} are along that
 */
public record Controls(double ahead, double right, Set<Input.Button> buttons, double yaw, double pitch) {
    public static Controls looking(double yaw) {
        return new Controls(0, 0, Set.of(), yaw, -0.2);
    }

    public Controls turned(double yawBy, double pitchBy) {
        return new Controls(ahead, right, buttons, yaw + yawBy, Math.max(-1.3, Math.min(0.8, pitch + pitchBy)));
    }

    public Controls pressing(double newAhead, double newRight, Predicate<Input.Button> isDown) {
        return new Controls(
                newAhead,
                newRight,
                Arrays.stream(Input.Button.values()).filter(isDown).collect(Collectors.toUnmodifiableSet()),
                yaw,
                pitch);
    }

    /** Rounded, so that a recording of it is short. */
    Input input() {
        return new Input(
                Math.rint(1000 * (ahead * Math.sin(yaw) + right * Math.cos(yaw))) / 1000,
                Math.rint(1000 * (right * Math.sin(yaw) - ahead * Math.cos(yaw))) / 1000,
                buttons);
    }
}
