package dev.understory.runtime.mission;

import dev.understory.runtime.world.Component;
import dev.understory.runtime.world.Entity;

/**
 * A component that acts while the game is played. All that it remembers is its state: a record with fields such as a component's. The game
 * keeps that with its own, so it is hashed, scrubbed and replayed, and its first field is a track of the timeline.
 *
 * <p>A step must depend on nothing but its arguments and the component's fields: no clock, no static field, and {@code StrictMath} for angles.
 *
 * @param <S> its state
 */
public interface Behaviour<S extends Record> extends Component {
    /** The state in which it first wakes. */
    S start();

    /** Does one tick, before the missions do theirs, and returns the next state. Here {@link Turn#seconds} is the game's age. */
    S step(S state, Entity self, Turn turn);

    /** It sleeps, and keeps its state, while the player is farther away. */
    default double wakingMetres() {
        return 120;
    }
}
