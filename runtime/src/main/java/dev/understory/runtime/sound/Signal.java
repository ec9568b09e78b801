package dev.understory.runtime.sound;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;

/** One channel that is being synthesized. In a loop, whatever passes the end goes on at the start, so it has no seam. Times are in seconds. */
final class Signal {
    static final int RATE = 48_000;

    /** After this many time constants a decay is 60 dB down. */
    private static final double TAIL = 7;

    private static final int ENVELOPE_STEP = 16;

    private final float[] samples;
    private final boolean isLoop;
    private final Random random;

    private Signal(double seconds, boolean isLoop, long seed) {
        samples = new float[(int) (seconds * RATE)];
        this.isLoop = isLoop;
        // Random's first numbers are alike for neighbouring seeds.
        random = new Random((seed * 0x9E3779B97F4A7C15L) >>> 16);
    }

    static Signal once(double seconds, long seed) {
        return new Signal(seconds, false, seed);
    }

    static Signal loop(double seconds, long seed) {
        return new Signal(seconds, true, seed);
    }

    double seconds() {
        return (double) samples.length / RATE;
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    /** Even in pitch, where {@link #between} is even in hertz. */
    double pitchBetween(double least, double most) {
        return least * Math.pow(most / least, random.nextDouble());
    }

    /** Mostly near 0, and now and then up to 1. */
    double seldomLarge() {
        return Math.pow(random.nextDouble(), 4);
    }

    private void add(int index, double value) {
        if (isLoop || index < samples.length) {
            samples[index % samples.length] += (float) value;
        }
    }

    /** A level that wanders between 1 - depth and 1 + depth, and ends where it began. */
    DoubleUnaryOperator wander(double perSecond, double depth) {
        double[] levels = random.doubles(Math.max(2, Math.round(perSecond * seconds())), 1 - depth, 1 + depth)
                .toArray();
        return time -> {
            double place = time / seconds() * levels.length;
            double share = place % 1;
            double from = levels[(int) place % levels.length];
            return from + (levels[((int) place + 1) % levels.length] - from) * share * share * (3 - 2 * share);
        };
    }

    /** A band of noise throughout. */
    void noise(double hertz, double quality, double level, DoubleUnaryOperator envelope) {
        float[] white = new float[samples.length];
        for (int index = 0; index < white.length; index++) {
            white[index] = 2 * random.nextFloat() - 1;
        }
        // Twice, for skirts that are steep enough to tell the bands apart.
        BandPass first = new BandPass(hertz, quality);
        BandPass second = new BandPass(hertz, quality);
        double scale = level * Math.sqrt(2 * Math.PI * hertz / (quality * RATE));
        for (int index = Math.max(0, white.length - RATE / 10); index < white.length; index++) {
            second.next(first.next(white[index]));
        }
        double gain = 0;
        for (int index = 0; index < white.length; index++) {
            gain = index % ENVELOPE_STEP == 0 ? scale * envelope.applyAsDouble((double) index / RATE) : gain;
            samples[index] += (float) (gain * second.next(first.next(white[index])));
        }
    }

    /** A band of noise that rises and then decays exponentially. */
    void burst(double start, double attack, double decay, double hertz, double quality, double level) {
        BandPass filter = new BandPass(hertz, quality);
        double fall = Math.exp(-1 / (decay * RATE));
        double gain = level;
        int first = (int) (start * RATE);
        for (int index = 0; index < (attack + TAIL * decay) * RATE; index++) {
            double risen = Math.min(1, (index + 1) / (attack * RATE + 1));
            gain *= risen < 1 ? 1 : fall;
            add(first + index, gain * risen * risen * filter.next(2 * random.nextFloat() - 1));
        }
    }

    /** A struck resonance. Its pitch is multiplied by {@code glide} as it dies away: a bubble's rises, and a thump's falls. */
    void ring(double start, double decay, double hertz, double glide, double level) {
        int length = (int) (TAIL * decay * RATE);
        double fall = Math.exp(-1 / (decay * RATE));
        double gain = level;
        double phase = 0;
        for (int index = 0; index < length; index++) {
            phase += 2 * Math.PI * hertz * (1 + (glide - 1) * index / length) / RATE;
            gain *= fall;
            add((int) (start * RATE) + index, gain * Math.sin(phase));
        }
    }

    /** A sung note. {@code hertz} is given the share of it that has passed, and each overtone is {@code brightness} times the one below. */
    void note(double start, double seconds, DoubleUnaryOperator hertz, double brightness, double level) {
        int length = (int) (seconds * RATE);
        double phase = 0;
        for (int index = 0; index < length; index++) {
            double share = (double) index / length;
            phase += 2 * Math.PI * hertz.applyAsDouble(share) / RATE;
            // The closed form of that sum of overtones.
            double wave = Math.sin(phase) / (1 - 2 * brightness * Math.cos(phase) + brightness * brightness);
            add((int) (start * RATE) + index, level * 4 * share * (1 - share) * wave);
        }
    }

    private double peak() {
        double peak = 1e-9;
        for (float sample : samples) {
            peak = Math.max(peak, Math.abs(sample));
        }
        return peak;
    }

    /** Mono or stereo, scaled to a peak. A sound that is no loop fades out over its last 20 ms. */
    static Pcm toPcm(double peak, Signal... channels) {
        double scale =
                peak / Stream.of(channels).mapToDouble(Signal::peak).max().orElseThrow();
        int frames = channels[0].samples.length;
        short[] all = new short[frames * channels.length];
        for (int index = 0; index < all.length; index++) {
            int frame = index / channels.length;
            double fade = channels[0].isLoop ? 1 : Math.min(1, (frames - 1 - frame) / (0.02 * RATE));
            all[index] = Pcm.quantize(scale * fade * channels[index % channels.length].samples[frame]);
        }
        return new Pcm(all, channels.length, RATE);
    }
}
