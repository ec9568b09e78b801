package dev.understory.runtime.input;

import java.util.Arrays;
import java.util.List;

/** A gamepad's buttons, named as on an Xbox pad. The triggers count as buttons. */
public enum PadButton {
    A("A"),
    B("B"),
    X("X"),
    Y("Y"),
    LEFT_BUMPER("LB"),
    RIGHT_BUMPER("RB"),
    LEFT_TRIGGER("LT"),
    RIGHT_TRIGGER("RT"),
    LEFT_STICK("Left stick click"),
    RIGHT_STICK("Right stick click"),
    DPAD_UP("D-pad up"),
    DPAD_RIGHT("D-pad right"),
    DPAD_DOWN("D-pad down"),
    DPAD_LEFT("D-pad left"),
    BACK("Back"),
    /** Pauses, and so cannot be bound. */
    START("Start");

    private final String label;

    PadButton(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    public static List<PadButton> bindable() {
        return Arrays.stream(values()).filter(button -> button != START).toList();
    }
}
