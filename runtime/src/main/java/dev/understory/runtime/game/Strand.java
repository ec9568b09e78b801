package dev.understory.runtime.game;

import dev.understory.runtime.mission.Mission;
import java.util.List;
import java.util.stream.Stream;

/**
 * A mission thread. An active task of a mission.
 *
 * @param entrance the port that led to it
 * @param ticks for how long it has been active
 * @param progress the task's own; for a fork, how many of its branches have begun
 * @param branches the active task of each of a fork's running branches
 */
public record Strand(String task, Mission.Port entrance, int ticks, int progress, List<Strand> branches) {
    static Strand entering(String task, Mission.Port entrance) {
        return new Strand(task, entrance, 0, 0, List.of());
    }

    /** Itself and all below it. */
    public Stream<Strand> all() {
        return Stream.concat(Stream.of(this), branches.stream().flatMap(Strand::all));
    }
}
