package dev.understory.runtime.input;

import dev.understory.runtime.game.Input;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** What a key can be bound to. */
public enum GameAction {
    FORWARD("Forward", Key.W, null, null),
    LEFT("Left", Key.A, null, null),
    BACK("Back", Key.S, null, null),
    RIGHT("Right", Key.D, null, null),
    RUN("Run", Key.SHIFT, PadButton.RIGHT_TRIGGER, Input.Button.RUN),
    CROUCH("Crouch", Key.C, PadButton.B, Input.Button.CROUCH),
    JUMP("Jump", Key.SPACE, PadButton.A, Input.Button.JUMP),
    USE("Use, talk or mount", Key.E, PadButton.X, Input.Button.USE),
    ATTACK("Strike", Key.F, PadButton.RIGHT_BUMPER, Input.Button.ATTACK),
    CALL("Call the horse", Key.H, PadButton.Y, Input.Button.CALL),
    RESCUE("Get unstuck", Key.R, PadButton.BACK, Input.Button.RESCUE),
    CHOOSE_1("Answer 1", Key.DIGIT1, PadButton.DPAD_UP, Input.Button.CHOOSE_1),
    CHOOSE_2("Answer 2", Key.DIGIT2, PadButton.DPAD_RIGHT, Input.Button.CHOOSE_2),
    CHOOSE_3("Answer 3", Key.DIGIT3, PadButton.DPAD_DOWN, Input.Button.CHOOSE_3),
    CHOOSE_4("Answer 4", Key.DIGIT4, PadButton.DPAD_LEFT, Input.Button.CHOOSE_4);

    final Key usualKey;
    /** Null for a direction, which the left stick gives. */
    final @Nullable PadButton usualPadButton;

    private final String label;
    private final Input.@Nullable Button button;

    GameAction(String label, Key usualKey, @Nullable PadButton usualPadButton, Input.@Nullable Button button) {
        this.label = label;
        this.usualKey = usualKey;
        this.usualPadButton = usualPadButton;
        this.button = button;
    }

    public String label() {
        return label;
    }

    public boolean takesPadButton() {
        return usualPadButton != null;
    }

    static GameAction of(Input.Button button) {
        return Arrays.stream(values())
                .filter(action -> action.button == button)
                .findFirst()
                .orElseThrow();
    }
}
