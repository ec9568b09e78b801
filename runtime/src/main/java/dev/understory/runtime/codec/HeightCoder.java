package dev.understory.runtime.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Codes a map of floats, bit for bit. Java's arithmetic is the same on every machine, and so are the guesses. */
final class HeightCoder {
    /** East and south, of the neighbours that a height is guessed from beside its western one. */
    private static final int[][] NEIGHBOURS = {
        {0, -1}, {-1, -1}, {1, -1}, {-2, 0}, {0, -2}, {-2, -1}, {2, -1}, {-1, -2}, {1, -2}, {-2, -2}, {2, -2}, {-3, 0},
        {0, -3}
    };

    private static final int REACH = 3;
    private static final int CASES_ACROSS = 40;
    private static final double NOISE_METRES = 1e-6;

    private final float[] heights;
    private final int side;
    private final int[] offsets;

    HeightCoder(float[] heights, int side) {
        this.heights = heights;
        this.side = side;
        offsets = Arrays.stream(NEIGHBOURS)
                .mapToInt(each -> each[1] * side + each[0])
                .toArray();
    }

    void code(RangeCoder coder) {
        double[] weights = coder.isWriting() ? fit() : new double[offsets.length];
        Arrays.setAll(
                weights,
                index -> Float.intBitsToFloat(coder.bits(Integer.SIZE, Float.floatToIntBits((float) weights[index]))));
        ErrorModel model = new ErrorModel(coder);
        float[] errors = new float[heights.length];
        for (int row = 0; row < side; row++) {
            for (int column = 0; column < side; column++) {
                int at = row * side + column;
                boolean isInside = row >= REACH && column >= REACH && column < side - REACH;
                float guess = (float) (isInside ? weighted(weights, at) : atEdge(row, column));
                double nearby =
                        isInside ? around(errors, at) : 8 * errors[Math.max(0, row < REACH ? at - 1 : at - side)];
                // Errors are counted in steps from one float to the next.
                long steps = (long) Math.min(Integer.MAX_VALUE, nearby / Math.ulp(guess));
                int from = inOrder(Float.floatToIntBits(guess));
                int error = model.code(steps, false, inOrder(Float.floatToRawIntBits(heights[at])) - from);
                heights[at] = Float.intBitsToFloat(inOrder(from + error));
                errors[at] = Math.abs(heights[at] - guess);
            }
        }
    }

    /** Turns a float's bits into a number that grows with it, and back. */
    private static int inOrder(int bits) {
        return bits ^ (bits >> 31 >>> 1);
    }

    private double around(float[] errors, int at) {
        int above = at - side;
        return 2 * (errors[at - 1] + errors[above])
                + errors[above - 1]
                + errors[above + 1]
                + errors[at - 2]
                + errors[above - side];
    }

    private double weighted(double[] weights, int at) {
        double west = heights[at - 1];
        double rise = 0;
        for (int index = 0; index < offsets.length; index++) {
            rise += weights[index] * (heights[at + offsets[index]] - west);
        }
        return west + rise;
    }

    private double atEdge(int row, int column) {
        int at = row * side + column;
        if (at == 0) {
            return 0;
        }
        if (row == 0 || column == 0) {
            return heights[row == 0 ? at - 1 : at - side];
        }
        return (double) heights[at - 1] + heights[at - side] - heights[at - side - 1];
    }

    private double[] fit() {
        List<double[]> cases = new ArrayList<>();
        int step = Math.max(1, side / CASES_ACROSS);
        for (int row = REACH; row < side; row += step) {
            for (int at = row * side + REACH; at < (row + 1) * side - REACH; at += step) {
                double[] rises = new double[offsets.length + 1];
                for (int index = 0; index < offsets.length; index++) {
                    rises[index] = (double) heights[at + offsets[index]] - heights[at - 1];
                }
                rises[offsets.length] = (double) heights[at] - heights[at - 1];
                cases.add(rises);
            }
        }
        return LeastSquares.fit(cases.toArray(double[][]::new), offsets.length, NOISE_METRES);
    }
}
