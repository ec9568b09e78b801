package dev.understory.runtime.sound;

import dev.understory.runtime.io.InputException;

/** Decoded sound: 16-bit samples, mono or interleaved stereo. */
public record Pcm(short[] samples, int channels, int framesPerSecond) {
    /** A decoded sound is held whole, so this bounds it to 256 MB. */
    static final int MOST_SAMPLES = 1 << 27;

    /** Throws {@link InputException} unless a file with such a header can be played. */
    static void requirePlayable(long frames, int channels, long framesPerSecond) {
        if (channels < 1 || channels > 2) {
            throw new InputException("it has " + channels + " channels; save it as mono or stereo");
        }
        InputException.requireRange("its sample rate", (double) framesPerSecond, 1000, 768_000);
        if (frames <= 0) {
            throw new InputException("it holds no samples");
        }
        if (frames * channels > MOST_SAMPLES) {
            throw new InputException("it is too long: at its rate a sound may last "
                    + MOST_SAMPLES / channels / framesPerSecond / 60 + " minutes");
        }
    }

    /** Full scale is 1. What lies beyond is clipped. */
    public static short quantize(double value) {
        return (short) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(value * 32_768)));
    }

    public int frames() {
        return samples.length / channels;
    }

    public double seconds() {
        return (double) frames() / framesPerSecond;
    }

    /** Only a mono sound can come from a place. */
    public Pcm mono() {
        if (channels == 1) {
            return this;
        }
        short[] mixed = new short[frames()];
        for (int frame = 0; frame < mixed.length; frame++) {
            mixed[frame] = (short) ((samples[2 * frame] + samples[2 * frame + 1]) / 2);
        }
        return new Pcm(mixed, 1, framesPerSecond);
    }
}
