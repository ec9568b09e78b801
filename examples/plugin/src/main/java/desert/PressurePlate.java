package desert;

import dev.understory.runtime.api.About;
import dev.understory.runtime.api.Limits;
import dev.understory.runtime.api.Radius;
import dev.understory.runtime.mission.Behaviour;
import dev.understory.runtime.mission.Refers;
import dev.understory.runtime.mission.Role;
import dev.understory.runtime.mission.Turn;
import dev.understory.runtime.world.Entity;

/** A component with behaviour. Its fields are saved, shown and baked with no more code. */
@About("Opens a door while the player stands on it, and for a while after.")
record PressurePlate(
        @Refers(Role.PROP) String door,
        @Radius @Limits(least = 0.3, most = 10, usual = 1.2) double radius,

        @About("Seconds for which the door stays open.") @Limits(least = 0.1, most = 60, usual = 3)
        double hold)
        implements Behaviour<PressurePlate.State> {
    private static final double OPEN_DEGREES = 100;

    /** The game keeps this, so it is scrubbed and replayed with the rest. Its first field is a track of the timeline. */
    record State(boolean open, double pressedAt, int openings) {}

    @Override
    public State start() {
        return new State(false, 0, 0);
    }

    @Override
    public State step(State state, Entity self, Turn turn) {
        boolean isPressed = turn.isPlayerAt(self.id(), radius);
        boolean open = isPressed || (state.open && turn.seconds() - state.pressedAt < hold);
        if (open != state.open) {
            turn.setScenery(turn.scenery().swinging(door, open ? OPEN_DEGREES : 0, turn.tick()));
        }
        int openings = state.openings + (open && !state.open ? 1 : 0);
        return new State(open, isPressed ? turn.seconds() : state.pressedAt, openings);
    }
}
