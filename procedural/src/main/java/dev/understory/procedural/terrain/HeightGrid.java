package dev.understory.procedural.terrain;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;

/** Heights in metres, row by row from the north-west. Sample (column, row) lies at (column * cellX, row * cellZ). */
public record HeightGrid(int columns, int rows, double cellX, double cellZ, float[] heights) {
    /** The most samples that a grid may have. */
    public static final long MOST_SAMPLES = 16385L * 16385;

    private static final String TAG = "USGR";
    private static final int CHUNK_SAMPLES = 1 << 20;

    public HeightRange range() {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (float height : heights) {
            lowest = Math.min(lowest, height);
            highest = Math.max(highest, height);
        }
        return new HeightRange(lowest, highest);
    }

    /** The height at a place in metres; beyond the grid, that of its edge. */
    public double bilinear(double x, double z) {
        double u = Math.max(0, Math.min(columns - 1, x / cellX));
        double v = Math.max(0, Math.min(rows - 1, z / cellZ));
        int column = Math.min((int) u, columns - 2);
        int row = Math.min((int) v, rows - 2);
        int at = row * columns + column;
        double north = heights[at] + ((double) heights[at + 1] - heights[at]) * (u - column);
        double south =
                heights[at + columns] + ((double) heights[at + columns + 1] - heights[at + columns]) * (u - column);
        return north + (south - north) * (v - row);
    }

    public double widthMetres() {
        return (columns - 1) * cellX;
    }

    public double depthMetres() {
        return (rows - 1) * cellZ;
    }

    /** The file does not hold the cell size; the project does. */
    public void write(OutputStream stream) throws IOException {
        ChunkFile.Output out = new ChunkFile.Output(stream, TAG);
        out.ints(columns, rows);
        for (int first = 0; first < heights.length; first += CHUNK_SAMPLES) {
            out.floats(Arrays.copyOfRange(heights, first, Math.min(heights.length, first + CHUNK_SAMPLES)));
        }
    }

    public static HeightGrid read(Path file, double cellX, double cellZ) {
        return ChunkFile.read(file, TAG, in -> {
            int[] size = in.ints();
            if (size.length != 2 || size[0] < 2 || size[1] < 2 || (long) size[0] * size[1] > MOST_SAMPLES) {
                throw new InputException("it is damaged: its size is impossible");
            }
            float[] heights = new float[size[0] * size[1]];
            for (int first = 0; first < heights.length; first += CHUNK_SAMPLES) {
                float[] chunk = in.floats();
                if (chunk.length != Math.min(CHUNK_SAMPLES, heights.length - first)) {
                    throw new InputException("it is damaged: a chunk has the wrong size");
                }
                System.arraycopy(chunk, 0, heights, first, chunk.length);
            }
            return new HeightGrid(size[0], size[1], cellX, cellZ, heights);
        });
    }
}
