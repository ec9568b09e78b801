package dev.understory.runtime.world;

import java.util.Arrays;
/**
 * The grown things of one tile, 24 bytes each, laid out for upload as shaders/common/instance.glsl describes. Nobody
 * changes the words once they are here.
 */
public record Instances(int[] words) {
    public static final int WORDS = 6;
    public static final Instances NONE = new Instances(new int[0]);

    public int count() {
        return words.length / WORDS;
    }

    /** Metres east of the tile's corner. */
    public float x(int index) {
        return Float.intBitsToFloat(words[index * WORDS]);
    }

    /** The height at which it meets the ground. */
    public float y(int index) {
        return Float.intBitsToFloat(words[index * WORDS + 1]);
    }

    /** Metres south of the tile's corner. */
    public float z(int index) {
        return Float.intBitsToFloat(words[index * WORDS + 2]);
    }

    /** An index into the source's models. */
    public int model(int index) {
        return words[index * WORDS + 3] & 0x3FF;
    }

    /** Which of the source's growth layers made it. */
    public int layer(int index) {
        return (words[index * WORDS + 3] >>> 10) & 0x7FF;
    }

    public double scale(int index) {
        return (words[index * WORDS + 4] & 0xFFF) / 256.0;
    }

    /** The radius that it keeps clear. */
    public double footprintMetres(int index) {
        return ((words[index * WORDS + 4] >>> 12) & 0xFFF) / 100.0;
    }

    /** These instances, with those in {@code area} (relative to the tile's corner) replaced by {@code fresh}. */
    public Instances replacing(WorldRect area, Instances fresh) {
        int[] merged = new int[words.length + fresh.words.length];
        int size = 0;
        for (int index = 0; index < count(); index++) {
            if (!area.contains(x(index), z(index))) {
                System.arraycopy(words, index * WORDS, merged, size, WORDS);
                size += WORDS;
            }
        }
        System.arraycopy(fresh.words, 0, merged, size, fresh.words.length);
        return new Instances(Arrays.copyOf(merged, size + fresh.words.length));
    }
}
