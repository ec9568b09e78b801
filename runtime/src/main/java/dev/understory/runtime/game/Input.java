package dev.understory.runtime.game;

import java.util.Set;
import org.joml.Vector2d;

/** What the player asks for in one tick. The move is a direction on the map; one shorter than 1 is a slower walk. */
public record Input(double east, double south, Set<Button> buttons) {
    public static final Input NONE = walking(0, 0);

    /** What can be held down. */
    public enum Button {
        RUN,
        CROUCH,
        JUMP,
        ATTACK,
        USE,
        CHOOSE_1,
        CHOOSE_2,
        CHOOSE_3,
        CHOOSE_4,
        /** Takes a player who is stuck back to safety. */
        RESCUE,
        /** Calls the horse. */
        CALL
    }

    public static Input walking(double east, double south) {
        return new Input(east, south, Set.of());
    }

    public boolean holds(Button button) {
        return buttons.contains(button);
    }

    Vector2d move() {
        Vector2d move = new Vector2d(east, south);
        return move.length() > 1 ? move.normalize() : move;
    }
}
