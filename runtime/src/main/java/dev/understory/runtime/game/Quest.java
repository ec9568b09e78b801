package dev.understory.runtime.game;

import dev.understory.runtime.mission.Scenery;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mission instance. A mission that has woken.
 *
 * @param since the tick at which its status last changed, for the reason given
 * @param root what is active, while the mission is
 * @param marks how each task last ended
 */
public record Quest(
        String title,
        Status status,
        long since,
        String reason,
        @Nullable Strand root,
        SortedMap<String, Mark> marks,
        @Nullable Kept kept) {
    /** How far a mission is. */
    public enum Status {
        ACTIVE,
        SUCCEEDED,
        FAILED
    }

    public record Mark(long tick, String port, String reason) {}

    /** The game at the end of the tick in which the mission last passed a checkpoint. */
    public record Kept(
            Strand root, Body player, List<Person> people, Scenery scenery, SortedMap<String, Integer> variables) {}

    public Stream<Strand> strands() {
        return Stream.ofNullable(root).flatMap(Strand::all);
    }

    public boolean isActive(String task) {
        return strands().anyMatch(strand -> strand.task().equals(task));
    }
}
