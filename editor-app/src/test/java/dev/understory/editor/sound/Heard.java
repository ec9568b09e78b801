package dev.understory.editor.sound;

import dev.understory.runtime.sound.Pcm;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A recording of some ticks, and ways to measure it. */
record Heard(Pcm sound) {
    static final int TICK_FRAMES = 800;

    int ticks() {
        return sound.frames() / TICK_FRAMES;
    }

    Heard between(int fromTick, int toTick) {
        return new Heard(new Pcm(
                Arrays.copyOfRange(sound.samples(), 2 * fromTick * TICK_FRAMES, 2 * toTick * TICK_FRAMES),
                2,
                sound.framesPerSecond()));
    }

    private double rms(IntToDoubleFunction sample) {
        return Math.sqrt(IntStream.range(1, sound.frames())
                .mapToDouble(frame -> Math.pow(sample.applyAsDouble(frame) / 32_768, 2))
                .average()
                .orElseThrow());
    }

    private double middle(int frame) {
        return (sound.samples()[2 * frame] + sound.samples()[2 * frame + 1]) / 2.0;
    }

    double left() {
        return rms(frame -> sound.samples()[2 * frame]);
    }

    double right() {
        return rms(frame -> sound.samples()[2 * frame + 1]);
    }

    double level() {
        return rms(this::middle);
    }

    /** The root mean square frequency, from how fast the wave changes. */
    double brightnessHertz() {
        return rms(frame -> middle(frame) - middle(frame - 1)) / level() * sound.framesPerSecond() / (2 * Math.PI);
    }

    /** The amplitude of one frequency. */
    double tone(double hertz) {
        double real = 0;
        double imaginary = 0;
        for (int frame = 0; frame < sound.frames(); frame++) {
            double phase = 2 * Math.PI * hertz * frame / sound.framesPerSecond();
            real += middle(frame) * Math.cos(phase);
            imaginary += middle(frame) * Math.sin(phase);
        }
        return 2 * Math.hypot(real, imaginary) / sound.frames() / 32_768;
    }

    /** The ticks, counted from 0, in which sound follows near silence. */
    List<Integer> onsets() {
        double[] levels = IntStream.range(0, ticks())
                .mapToDouble(tick -> between(tick, tick + 1).level())
                .toArray();
        return IntStream.range(0, levels.length)
                .filter(tick -> levels[tick] > 0.005 && (tick == 0 || levels[tick - 1] < 0.0005))
                .boxed()
                .toList();
    }
}
