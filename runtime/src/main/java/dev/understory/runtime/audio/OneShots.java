package dev.understory.runtime.audio;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.joml.Vector3dc;

/** Plays sounds once. Each is followed to its end, since the listener or what makes it may move meanwhile. */
final class OneShots {
    private record Playing(Voice voice, Function<Moment, Arrival> arrival, double pitch) {}

    private final Mixer mixer;
    private final List<Playing> playing = new ArrayList<>();

    OneShots(Mixer mixer) {
        this.mixer = mixer;
    }

    /** An effect at a fixed point, at a pitch that is a little different each time. */
    void playAt(Moment now, String sound, Vector3dc point, double reachMetres, double volume, double pitch) {
        double varied = pitch * (0.96 + 0.08 * Chance.share(sound + " pitch", now.tick()));
        play(
                now,
                sound,
                Bus.EFFECTS,
                true,
                varied,
                later -> later.listener().from(point, reachMetres).times(volume));
    }

    /** Empty if there is no such sound. */
    Optional<Voice> play(
            Moment now, String sound, Bus bus, boolean isPlaced, double pitch, Function<Moment, Arrival> arrival) {
        Optional<Voice> voice = SoundBank.keyOf(now.sounds(), sound, Chance.of(sound, now.tick()), isPlaced)
                .map(key -> mixer.start(key, bus, OptionalDouble.empty()));
        voice.ifPresent(started -> {
            started.set(arrival.apply(now), pitch);
            playing.add(new Playing(started, arrival, pitch));
        });
        return voice;
    }

    void update(Moment now) {
        playing.removeIf(shot -> shot.voice.isOver());
        playing.forEach(shot -> shot.voice.set(shot.arrival.apply(now), shot.pitch));
    }
}
