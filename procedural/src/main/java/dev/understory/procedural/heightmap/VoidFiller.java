package dev.understory.procedural.heightmap;

import dev.understory.runtime.io.InputException;
import java.util.stream.IntStream;

/** Fills samples that have no height with a smooth sheet stretched between the heights around them. */
final class VoidFiller {
    private static final int SWEEPS = 12;

    private VoidFiller() {}

    /** Replaces every NaN, and returns how many there were. */
    static int fill(int columns, int rows, float[] values) {
        int[] voids = IntStream.range(0, values.length)
                .filter(i -> Float.isNaN(values[i]))
                .toArray();
        if (voids.length == values.length) {
            throw new InputException("none of its samples has a height");
        }
        if (voids.length == 0) {
            return 0;
        }
        // A grid of half the size is filled first and gives the guess, so a wide void needs no more sweeps.
        int halfColumns = (columns + 1) / 2;
        float[] half = halve(columns, rows, values);
        fill(halfColumns, (rows + 1) / 2, half);
        for (int at : voids) {
            values[at] = half[at / columns / 2 * halfColumns + at % columns / 2];
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int at : voids) {
                int x = at % columns;
                float across = values[x > 0 ? at - 1 : at] + values[x < columns - 1 ? at + 1 : at];
                float down = values[at >= columns ? at - columns : at]
                        + values[at + columns < values.length ? at + columns : at];
                values[at] = (across + down) / 4;
            }
        }
        return voids.length;
    }

    private static float[] halve(int columns, int rows, float[] values) {
        int halfColumns = (columns + 1) / 2;
        float[] sums = new float[halfColumns * ((rows + 1) / 2)];
        byte[] counts = new byte[sums.length];
        for (int at = 0; at < values.length; at++) {
            if (!Float.isNaN(values[at])) {
                int halfAt = at / columns / 2 * halfColumns + at % columns / 2;
                sums[halfAt] += values[at];
                counts[halfAt]++;
            }
        }
        for (int at = 0; at < sums.length; at++) {
            sums[at] = counts[at] == 0 ? Float.NaN : sums[at] / counts[at];
        }
        return sums;
    }
}
