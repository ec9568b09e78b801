package dev.understory.runtime.history;

import dev.understory.runtime.api.Internal;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** One row of a timeline: the clips of one character, and its feet. {@code id} is empty for the player. */
@Internal
public record AnimationTrack(String id, int feet, List<Key> keys) {
    /** How it is from a tick on. {@code clips} are the strongest first, and none while it is far away; {@code contacts} has a bit for each foot that is down. */
    public record Key(long tick, List<Weight> clips, int contacts) {}

    /** In tenths, so that a track has few keys. */
    public record Weight(String clip, double weight) {}

    public Optional<Key> at(long tick) {
        int found = Collections.binarySearch(keys, new Key(tick, List.of(), 0), Comparator.comparingLong(Key::tick));
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? Optional.empty() : Optional.of(keys.get(index));
    }
}
