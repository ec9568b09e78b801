package dev.understory.procedural.heightmap;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * A file's samples as its reader found them, with NaN for voids.
 *
 * @param format what was detected, for the user
 * @param cell the cell's size in metres along x and z, if the file says
 * @param fullScale the largest value that the file's type of sample can hold, or 1 for floats
 * @param areMetres false for a picture, whose values mean nothing without a height range
 */
record Samples(
        String format,
        int columns,
        int rows,
        float[] values,
        @Nullable Vector2dc cell,
        double fullScale,
        boolean areMetres) {
    /** Of the WGS 84 ellipsoid. */
    static final double EQUATOR_RADIUS = 6_378_137;

    private static final double ECCENTRICITY_SQUARED = 0.00669437999014;

    /** Refuses a size before any memory is spent on it. */
    static void checkSize(long columns, long rows) {
        if (columns < 2 || rows < 2) {
            throw new InputException("it has " + columns + " by " + rows + " samples, and at least 2 by 2 are needed");
        }
        if ((double) columns * rows > HeightGrid.MOST_SAMPLES) {
            throw new InputException(
                    "it has " + columns + " by " + rows + " samples, and the limit is 16385 by 16385 or as many");
        }
    }

    /** Along x and z. */
    static Vector2d metresPerDegree(double latitudeDegrees) {
        double latitude = Math.toRadians(latitudeDegrees);
        double squeeze = 1 - ECCENTRICITY_SQUARED * Math.pow(Math.sin(latitude), 2);
        double eastward = EQUATOR_RADIUS / Math.sqrt(squeeze) * Math.cos(latitude);
        double northward = EQUATOR_RADIUS * (1 - ECCENTRICITY_SQUARED) / Math.pow(squeeze, 1.5);
        return new Vector2d(eastward, northward).mul(Math.PI / 180);
    }
}
