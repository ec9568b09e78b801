package dev.understory.procedural.texture;

import java.util.Arrays;
import java.util.Random;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Fields of noise over a {@link Canvas}, which repeat as it does. */
final class Noises {
    private static final int SIDE = Canvas.SIDE;

    private Noises() {}

    /** About -1 to 1, from patches of {@code largest} texels, a power of two, down to two. Each octave weighs {@code gain} of the last. */
    static float[] fractal(Random random, int largest, double gain) {
        int side = SIDE / largest;
        float[] sum = new float[side * side];
        double weight = 1;
        double squares = 0;
        // Each octave is added at its own size, and all are then doubled together.
        for (; side < SIDE; side *= 2) {
            for (int at = 0; at < sum.length; at++) {
                sum[at] += (float) (weight * (2 * random.nextDouble() - 1));
            }
            sum = doubled(sum, side);
            squares += weight * weight;
            weight *= gain;
        }
        float scale = (float) (1.2 / Math.sqrt(squares));
        for (int at = 0; at < sum.length; at++) {
            sum[at] *= scale;
        }
        return sum;
    }

    private static float[] doubled(float[] values, int side) {
        float[] doubled = new float[4 * values.length];
        int mask = side - 1;
        for (int y = 0; y < 2 * side; y++) {
            int near = y / 2 * side;
            int far = ((y / 2 + (y & 1) * 2 - 1) & mask) * side;
            for (int x = 0; x < 2 * side; x++) {
                int aside = (x / 2 + (x & 1) * 2 - 1) & mask;
                doubled[y * 2 * side + x] = (9 * values[near + x / 2]
                                + 3 * (values[near + aside] + values[far + x / 2])
                                + values[far + aside])
                        / 16;
            }
        }
        return doubled;
    }

    /** The mean of a square around each texel. */
    static float[] blurred(float[] values, int radius) {
        return blurredAndTurned(blurredAndTurned(values, radius), radius);
    }

    private static float[] blurredAndTurned(float[] values, int radius) {
        float[] turned = new float[values.length];
        for (int at = 0; at < values.length; at++) {
            float sum = 0;
            for (int step = -radius; step <= radius; step++) {
                sum += values[Canvas.indexOf(at % SIDE + step, at / SIDE)];
            }
            turned[Canvas.indexOf(at / SIDE, at % SIDE)] = sum / (2 * radius + 1);
        }
        return turned;
    }

    /**
     * A place among scattered points.
     *
     * @param edge texels to the border with the next point's cell
     * @param east from its own point, in texels; {@code south} likewise
     * @param dice its point's own three random numbers from 0 to 1
     */
    record Cell(double edge, double east, double south, Vector3dc dice) {}

    /** Points on a grid, each moved by up to {@code jitter} of a cell, with every other row shifted as bricks are. */
    static final class Cells {
        private final int columns;
        private final int rows;
        private final Vector2d[] offsets;
        private final Vector3d[] dice;

        Cells(Random random, int columns, int rows, double jitter) {
            this.columns = columns;
            this.rows = rows;
            offsets = new Vector2d[columns * rows];
            dice = new Vector3d[columns * rows];
            Arrays.setAll(
                    offsets,
                    at -> new Vector2d(
                            0.25 + 0.5 * (at / columns % 2) + jitter * (random.nextDouble() - 0.5),
                            0.5 + 0.6 * jitter * (random.nextDouble() - 0.5)));
            Arrays.setAll(dice, at -> new Vector3d(random.nextDouble(), random.nextDouble(), random.nextDouble()));
        }

        Cell at(double x, double y) {
            double u = x * columns / SIDE;
            double v = y * rows / SIDE;
            double nearest = 9;
            double next = 9;
            int found = 0;
            double east = 0;
            double south = 0;
            for (int i = 0; i < 9; i++) {
                int column = (int) Math.floor(u) + i % 3 - 1;
                int row = (int) Math.floor(v) + i / 3 - 1;
                int at = Math.floorMod(row, rows) * columns + Math.floorMod(column, columns);
                double across = u - column - offsets[at].x;
                double down = v - row - offsets[at].y;
                double distance = across * across + down * down;
                next = Math.min(next, Math.max(nearest, distance));
                if (distance < nearest) {
                    nearest = distance;
                    found = at;
                    east = across * SIDE / columns;
                    south = down * SIDE / rows;
                }
            }
            return new Cell((next - nearest) / 2 * SIDE / rows, east, south, dice[found]);
        }
    }
}
