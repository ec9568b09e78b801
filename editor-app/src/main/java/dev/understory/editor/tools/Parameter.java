package dev.understory.editor.tools;

import dev.understory.runtime.world.WorldShape;

/** A number that one or two tools have of their own. */
public enum Parameter {
    HEIGHT("Height, m", -500, 4000, 30),
    STEP("Step, m", 0.5, 200, 8),
    NOISE_SIZE("Size, m", 2, 1000, 20),
    STAMP_HEIGHT("Height, m", 1, 3000, 60),
    ROTATION("Turn, °", -180, 180, 0),
    RESTING_ANGLE("Angle, °", 5, 70, 33),
    ROAD_WIDTH("Width, m", 0.5, 100, 4),
    GRADIENT("Limit, %", 1, 50, 10),
    RIVER_WIDTH("Width, m", 0.5, 100, 8),
    RIVER_DEPTH("Depth, m", 0.1, 30, 1.2),
    LAKE_DEPTH("Depth, m", 0, 30, 3),
    DECAL_SIZE("Size, m", 0.2, 60, 3),
    GRASS_HEIGHT("Height, ×", 0, 2.5, 1),
    BODY_RADIUS("Radius, m", 0.2, 5, 0.6),
    /** These three are what values snap to; 0 for none. */
    GRID("Snap, m", 0, 4, 0),
    ANGLE_STEP("Snap, °", 0, 90, 5),
    SCALE_STEP("Snap", 0, 1, 0.05),
    SPACING("Spacing, m", 0.2, 60, 4),
    VARIETY("Sizes vary", 0, 0.9, 0.3),
    ALIGN("Lean", 0, 1, 0.5),
    SCATTER_RADIUS("Radius, m", 1, 200, 10);

    public final String title;
    public final double least;
    public final double most;
    public final double usual;

    Parameter(String title, double least, double most, double usual) {
        this.title = title;
        this.least = least;
        this.most = most;
        this.usual = usual;
    }

    /** A typed height may lie beyond its slider; the others may not. */
    public double allowed(double value) {
        return this == HEIGHT
                ? Math.max(-WorldShape.HIGHEST_METRES, Math.min(WorldShape.HIGHEST_METRES, value))
                : Math.max(least, Math.min(most, value));
    }
}
