package dev.understory.runtime.history;

import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.game.Animated;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Life;
import dev.understory.runtime.land.Land;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Notes how the clips and the feet of the player, and of the people near it, change from one state to the next. */
final class AnimationRecorder {
    private static final double NEAR_METRES = 25;

    /** About ten minutes of running. */
    private static final int MOST_KEYS = 8000;

    private record Row(int feet, List<AnimationTrack.Key> keys) {}

    private final SortedMap<String, Row> rows = new TreeMap<>();
    private @Nullable List<AnimationTrack> copied;

    /** It stays the same object until something changes. The player's comes first. */
    List<AnimationTrack> all() {
        if (copied == null) {
            copied = rows.entrySet().stream()
                    .map(row -> new AnimationTrack(row.getKey(), row.getValue().feet, List.copyOf(row.getValue().keys)))
                    .toList();
        }
        return copied;
    }

    void cut(long tick) {
        rows.values().forEach(row -> row.keys.removeIf(key -> key.tick() > tick));
        rows.values().removeIf(row -> row.keys.isEmpty());
        copied = null;
    }

    void note(GameState state, Land land) {
        Set<String> absent = new HashSet<>(rows.keySet());
        for (Animated who : Animated.allIn(state, land.characters(), land.entities())) {
            boolean isPerson =
                    who.id().equals(Life.PLAYER) || state.person(who.id()).isPresent();
            if (who.body().position().distance(state.player().position()) < NEAR_METRES && isPerson) {
                GameCharacter character = land.characters().of(who.character());
                int feet = Math.max(2, character.anatomy.legs().size());
                List<AnimationTrack.Weight> clips = who.mixIn(state, character).shown().stream()
                        .map(layer ->
                                new AnimationTrack.Weight(layer.clip().name(), Math.rint(10 * layer.weight()) / 10))
                        .filter(weight -> weight.weight() > 0)
                        .toList();
                put(
                        who.id(),
                        feet,
                        new AnimationTrack.Key(
                                state.tick(), clips, who.motionIn(state).contacts() & ((1 << feet) - 1)));
                absent.remove(who.id());
            }
        }
        absent.forEach(id -> put(id, 0, new AnimationTrack.Key(state.tick(), List.of(), 0)));
    }

    private void put(String id, int feet, AnimationTrack.Key key) {
        List<AnimationTrack.Key> keys = rows.computeIfAbsent(id, absent -> new Row(feet, new ArrayList<>())).keys;
        AnimationTrack.Key last = keys.isEmpty() ? null : keys.get(keys.size() - 1);
        if (last == null || !last.clips().equals(key.clips()) || last.contacts() != key.contacts()) {
            keys.add(key);
            keys.subList(0, keys.size() > MOST_KEYS ? MOST_KEYS / 4 : 0).clear();
            copied = null;
        }
    }
}
