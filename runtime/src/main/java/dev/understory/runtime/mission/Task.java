package dev.understory.runtime.mission;

import java.util.List;
import java.util.Optional;

/** One step of a mission. Each kind is a record, whose components are its settings in files, scripts and the inspector. */
public interface Task {
    String DONE = "done";

    /** Unless it is linked, leaving by this port fails whatever the task is part of. */
    String FAILED = "failed";

    /** How a task has ended, and why. */
    record Exit(String port, String reason) {}

    /** Does one tick of it. */
    Optional<Exit> step(Turn turn);

    /** Leaves the world as if it had been played and left by a port, for a game that starts after it. */
    default void skip(Turn turn, String port) {}

    default List<String> ports() {
        return List.of(DONE);
    }

    /** Whether it always takes at least a tick, so that a loop through it cannot spin. */
    default boolean waits() {
        return false;
    }

    /** The entities that the player has to reach. */
    default List<String> destinations() {
        return List.of();
    }

    static Optional<Exit> done(String reason) {
        return Optional.of(new Exit(DONE, reason));
    }

    static Optional<Exit> doneIf(boolean isDone, String reason) {
        return isDone ? done(reason) : Optional.empty();
    }

    static Optional<Exit> failed(String reason) {
        return Optional.of(new Exit(FAILED, reason));
    }
}
