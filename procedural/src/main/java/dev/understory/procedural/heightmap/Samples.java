package dev.understory.procedural.heightmap;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * A file's samples as its reader found them, with NaN for voids.
 *
 * @param cell the cell's size in metres along x and z, if the file says
 * @param fullScale the largest value that the file's type of sample can hold, or 1 for floats
 * @param areMetres false for a picture, whose values mean nothing without a height range
 */
record Samples(
        int columns, int rows, float[] values, @Nullable Vector2dc cell, double fullScale, boolean areMetres) {
    /** Refuses a size before any memory is spent on it. */
    static void checkSize(int columns, int rows) {
        if (columns < 2 || rows < 2) {
            throw new InputException("it has " + columns + " by " + rows + " samples, and at least 2 by 2 are needed");
        }
        if ((long) columns * rows > HeightGrid.MOST_SAMPLES) {
            throw new InputException(
                    "it has " + columns + " by " + rows + " samples, and the limit is 16385 by 16385 or as many");
        }
    }
}
