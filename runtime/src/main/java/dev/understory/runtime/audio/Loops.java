package dev.understory.runtime.audio;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** Keeps the wanted loops playing, and fades them in and out. */
final class Loops {
    private static final int MOST_LOOPS = 32;
    private static final double INAUDIBLE = 0.001;

    /** The share of the way to its target that a loop covers in a tick. */
    private static final double EASING = 0.08;

    private record Id(String sound, String owner, Bus bus, boolean isPlaced) {}

    private record Playing(Voice voice, Arrival arrival, double pitch) {}

    private final Mixer mixer;
    private final Map<Id, Playing> playing = new LinkedHashMap<>();
    private boolean hasBegun;

    Loops(Mixer mixer) {
        this.mixer = mixer;
    }

    void update(Moment now, List<Loop> wanted) {
        Map<Id, Loop> targets = new LinkedHashMap<>();
        wanted.stream()
                .filter(loop -> loop.arrival().gain() > INAUDIBLE)
                .sorted(Comparator.comparingDouble(loop -> -loop.arrival().gain()))
                .limit(MOST_LOOPS)
                .forEach(loop ->
                        targets.putIfAbsent(new Id(loop.sound(), loop.owner(), loop.bus(), loop.isPlaced()), loop));
        targets.forEach((id, loop) -> {
            if (!playing.containsKey(id)) {
                start(now, id, loop);
            }
        });
        playing.replaceAll((id, old) -> eased(old, targets.get(id)));
        playing.forEach((id, loop) -> {
            loop.voice.set(loop.arrival, loop.pitch);
            if (loop.arrival.gain() < INAUDIBLE && !targets.containsKey(id)) {
                loop.voice.stop();
            }
        });
        playing.values().removeIf(loop -> loop.voice.isOver());
        hasBegun = true;
    }

    /** Where it is in the loop follows from the game's clock, and differs between owners so that two fires do not crackle as one. */
    private void start(Moment now, Id id, Loop loop) {
        long own = Math.floorMod(Chance.of(id.owner, 0), 60_000L);
        SoundBank.keyOf(now.sounds(), id.sound, own, id.isPlaced).ifPresent(key -> {
            Voice voice = mixer.start(key, id.bus, OptionalDouble.of(now.seconds() + own / 1000.0));
            playing.put(id, new Playing(voice, loop.arrival().times(hasBegun ? 0 : 1), loop.pitch()));
        });
    }

    private static Playing eased(Playing old, @Nullable Loop target) {
        return target == null
                ? new Playing(old.voice, old.arrival.times(1 - EASING), old.pitch)
                : new Playing(
                        old.voice,
                        old.arrival.towards(target.arrival(), EASING),
                        old.pitch + (target.pitch() - old.pitch) * EASING);
    }

    /** The next update starts them anew, as it must when their files have changed. */
    void restart() {
        playing.values().forEach(loop -> loop.voice.stop());
        playing.clear();
        hasBegun = false;
    }
}
