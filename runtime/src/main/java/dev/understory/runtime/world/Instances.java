package dev.understory.runtime.world;

import dev.understory.runtime.api.Internal;
import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntPredicate;

/**
 * The grown things of one tile, 24 bytes each, laid out for upload as shaders/common/instance.glsl describes. Nobody
 * changes the words once they are here.
 */
public record Instances(int[] words) {
    public static final int WORDS = 6;
    /** What a placed prop has for its layer. */
    public static final int PLACED = 2046;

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

    public int model(int index) {
        return Traits.modelOf(words[index * WORDS + 3], words[index * WORDS + 4], words[index * WORDS + 5]);
    }

    public double scale(int index) {
        return (words[index * WORDS + 4] & 0xFFF) / 256.0;
    }

    /** Which of the source's growth layers made it. */
    public int layer(int index) {
        return (words[index * WORDS + 3] >>> 10) & 0x7FF;
    }

    public Traits traits(int index) {
        return Traits.unpack(words[index * WORDS + 3], words[index * WORDS + 4], words[index * WORDS + 5]);
    }

    /** Those that stand in {@code area}, relative to the tile's corner. */
    public Instances within(WorldRect area) {
        return filtered(index -> area.contains(x(index), z(index)), NONE);
    }

    @Internal
    public int countWithin(WorldRect area) {
        int found = 0;
        for (int index = 0; index < count(); index++) {
            found += area.contains(x(index), z(index)) ? 1 : 0;
        }
        return found;
    }

    public Instances plus(Instances more) {
        return more.count() == 0 ? this : filtered(index -> true, more);
    }

    /** These instances, with those in {@code area} (relative to the tile's corner) replaced by {@code fresh}. */
    public Instances replacing(WorldRect area, Instances fresh) {
        return filtered(index -> !area.contains(x(index), z(index)), fresh);
    }

    /** These instances, with those in {@code area} at the height that {@code ground} gives for their x and z. */
    Instances seated(WorldRect area, DoubleBinaryOperator ground) {
        int[] moved = words.clone();
        for (int index = 0; index < count(); index++) {
            if (area.contains(x(index), z(index))) {
                moved[index * WORDS + 1] = Float.floatToRawIntBits((float) ground.applyAsDouble(x(index), z(index)));
            }
        }
        return new Instances(moved);
    }

    private Instances filtered(IntPredicate isKept, Instances fresh) {
        int[] merged = new int[words.length + fresh.words.length];
        int size = 0;
        for (int index = 0; index < count(); index++) {
            if (isKept.test(index)) {
                System.arraycopy(words, index * WORDS, merged, size, WORDS);
                size += WORDS;
            }
        }
        System.arraycopy(fresh.words, 0, merged, size, fresh.words.length);
        return new Instances(Arrays.copyOf(merged, size + fresh.words.length));
    }
}
