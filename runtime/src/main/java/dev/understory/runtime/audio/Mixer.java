package dev.understory.runtime.audio;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/** A set of voices that are updated, paused and stopped together. */
final class Mixer {
    private static final int MOST_VOICES = 96;

    private final SoundBank bank;
    private final List<Voice> voices = new ArrayList<>();

    Mixer(SoundBank bank) {
        this.bank = bank;
    }

    /** It is heard from the next update. If there are too many, the quietest gives way. */
    Voice start(SoundBank.Key key, Bus bus, OptionalDouble loopSeconds) {
        if (voices.size() >= MOST_VOICES) {
            Voice quietest = Collections.min(voices, Comparator.comparingDouble(Voice::gain));
            quietest.stop();
            voices.remove(quietest);
        }
        Voice voice = new Voice(key, bus, loopSeconds);
        voices.add(voice);
        return voice;
    }

    void update(double yaw, ToDoubleFunction<Bus> volumes) {
        voices.forEach(voice -> voice.update(bank, yaw, volumes.applyAsDouble(voice.bus)));
        voices.removeIf(Voice::isOver);
    }

    boolean plays(SoundBank.Key key) {
        return voices.stream().anyMatch(voice -> voice.key.equals(key));
    }

    /** Until the next update. */
    void pause() {
        voices.forEach(Voice::pause);
    }

    void stop() {
        voices.forEach(Voice::stop);
        voices.clear();
    }
}
