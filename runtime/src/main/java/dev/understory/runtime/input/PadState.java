package dev.understory.runtime.input;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A gamepad at one moment. */
public record PadState(Stick left, Stick right, Set<PadButton> buttons) {
    /** Also what no pad at all gives. */
    public static final PadState IDLE = new PadState(Stick.CENTRED, Stick.CENTRED, Set.of());

    /** Each part is from -1 to 1. */
    public record Stick(double right, double up) {
        public static final Stick CENTRED = new Stick(0, 0);

        public double tilt() {
            return Math.hypot(right, up);
        }

        /** The dead zone is round, and the rest is stretched, so that the direction is kept and the slowest walk can be reached. */
        Stick beyond(double deadZone) {
            double tilt = tilt();
            if (tilt <= deadZone) {
                return CENTRED;
            }
            double scale = (Math.min(1, tilt) - deadZone) / (1 - deadZone) / tilt;
            return new Stick(right * scale, up * scale);
        }
    }

    public List<PadButton> pressedSince(PadState earlier) {
        return buttons.stream()
                .filter(button -> !earlier.buttons.contains(button))
                .sorted()
                .toList();
    }

    /** Two pads as one: the buttons of both, and of each pair of sticks the one that is tilted further. */
    PadState with(PadState other) {
        return new PadState(
                left.tilt() >= other.left.tilt() ? left : other.left,
                right.tilt() >= other.right.tilt() ? right : other.right,
                Stream.concat(buttons.stream(), other.buttons.stream()).collect(Collectors.toUnmodifiableSet()));
    }
}
