package dev.understory.procedural.terrain;

import java.util.Arrays;

/**
 * Along one axis, the grid lines that bicubic sampling of a window reads. Only those are uploaded, so a grid of any
 * size works, and the fractions are found in doubles, so they are exact in a world of any size.
 *
 * @param lines the grid lines in use, in order
 * @param taps for each sample, where its four lines start in {@code lines}, and the bits of its fraction
 */
record GridTaps(int[] lines, int[] taps) {
    static GridTaps of(int[] finestSamples, double sampleMetres, double gridMetres, int gridLines) {
        int[] lines = new int[4 * finestSamples.length];
        int[] taps = new int[2 * finestSamples.length];
        int count = 0;
        int next = Integer.MIN_VALUE;
        for (int i = 0; i < finestSamples.length; i++) {
            double position = Math.min(finestSamples[i] * sampleMetres / gridMetres, gridLines - 1);
            int before = (int) position;
            for (next = Math.max(next, before - 1); next <= before + 2; next++) {
                lines[count++] = Math.max(0, Math.min(next, gridLines - 1));
            }
            taps[2 * i] = count - 4;
            taps[2 * i + 1] = Float.floatToRawIntBits((float) (position - before));
        }
        return new GridTaps(Arrays.copyOf(lines, count), taps);
    }
}
