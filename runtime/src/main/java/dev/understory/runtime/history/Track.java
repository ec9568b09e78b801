package dev.understory.runtime.history;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One row of a timeline: each change of one thing, in order. */
public record Track(Subject subject, List<Change> changes) {
    /** What a track can follow, in the order of the rows. */
    public enum Kind {
        PLAYER,
        MISSION,
        CONVERSATION,
        NPC,
        /** The state of a behaviour. */
        COMPONENT,
        /** The clips and the feet of a character. Its changes are an {@link AnimationTrack}'s. */
        ANIMATION
    }

    /** {@code id} is a mission's or an entity's. {@code task} is empty but for the track of a mission's task, or the name of a component. */
    public record Subject(Kind kind, String id, String task) {
        public static final Subject PLAYER = new Subject(Kind.PLAYER, "player", "");
    }

    /** An empty {@code value} is a gap, as between two conversations. */
    public record Change(long tick, String value, String reason) {}

    /** The last change up to a tick. */
    public Optional<Change> at(long tick) {
        int count = countUpTo(tick);
        return count == 0 ? Optional.empty() : Optional.of(changes.get(count - 1));
    }

    public Optional<Change> after(long tick) {
        int count = countUpTo(tick);
        return count == changes.size() ? Optional.empty() : Optional.of(changes.get(count));
    }

    int countUpTo(long tick) {
        int found = Collections.binarySearch(changes, new Change(tick, "", ""), Comparator.comparingLong(Change::tick));
        return found >= 0 ? found + 1 : -found - 1;
    }
}
