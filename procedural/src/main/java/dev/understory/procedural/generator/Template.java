package dev.understory.procedural.generator;

import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.world.WorldShape;

/** What a new world's ground starts as. */
public enum Template {
    ISLAND,
    MOUNTAINS,
    HILLS,
    FLAT;

    private static final double FLAT_HEIGHT_METRES = 20;

    /** The finest grid has this many cells a side, or fewer if they would be under {@link #FINEST_METRES}. */
    private static final int MOST_CELLS = 1024;

    private static final double FINEST_METRES = 3;
    private static final int PREVIEW_CELLS = 256;

    public Base generate(WorldShape shape, long seed) {
        return generate(shape, seed, MOST_CELLS);
    }

    /** The same landforms without their finest detail, in a fraction of the time. */
    public Base preview(WorldShape shape, long seed) {
        return generate(shape, seed, PREVIEW_CELLS);
    }

    private Base generate(WorldShape shape, long seed, int mostCells) {
        if (this == FLAT) {
            return new Base.Flat(FLAT_HEIGHT_METRES);
        }
        double side = Math.max(shape.widthMetres(), shape.depthMetres());
        int cells = Math.min(mostCells, Integer.highestOneBit((int) (side / FINEST_METRES)));
        return new Generator(new Uplift(this, side, seed)).generate(cells, shape);
    }
}
