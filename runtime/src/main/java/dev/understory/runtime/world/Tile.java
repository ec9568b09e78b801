package dev.understory.runtime.world;

import java.util.Arrays;

/**
 * All that is drawn of one quadtree node. It never changes: an edit makes a new one.
 *
 * <p>Each map has {@code cells + 1} samples a side, so neighbours share an edge. Heights are point samples of one
 * function, so a sample has the same bits at every level that holds it; the terrain's lack of cracks rests on that.
 */
public final class Tile {
    /** Height bounds are kept for this many blocks a side. */
    public static final int BLOCKS = 8;

    private final TileKey key;
    private final int cells;
    private final float[] heights;
    private final int[] relief;
    private final int[] colour;
    private final Instances instances;
    private final HeightRange[] blockRanges;
    private final HeightRange range;

    /**
     * Takes over the arrays.
     *
     * @param relief RGBA8: the normal's x and z, the share of the sky that is visible, and how rocky the ground is
     * @param colour RGBA8: the square root of the albedo, and how grassy the ground is
     */
    public Tile(TileKey key, int cells, float[] heights, int[] relief, int[] colour, Instances instances) {
        this.key = key;
        this.cells = cells;
        this.heights = heights;
        this.relief = relief;
        this.colour = colour;
        this.instances = instances;
        blockRanges = new HeightRange[BLOCKS * BLOCKS];
        Arrays.setAll(blockRanges, block -> measure(block % BLOCKS, block / BLOCKS));
        range = Arrays.stream(blockRanges).reduce(HeightRange::union).orElseThrow();
    }

    private Tile(Tile ground, Instances instances) {
        key = ground.key;
        cells = ground.cells;
        heights = ground.heights;
        relief = ground.relief;
        colour = ground.colour;
        blockRanges = ground.blockRanges;
        range = ground.range;
        this.instances = instances;
    }

    /** The same ground with other things on it. */
    public Tile with(Instances others) {
        return new Tile(this, others);
    }

    private HeightRange measure(int blockX, int blockZ) {
        int side = cells / BLOCKS;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int z = blockZ * side; z <= (blockZ + 1) * side; z++) {
            int first = z * (cells + 1) + blockX * side;
            for (int i = first; i <= first + side; i++) {
                lowest = heights[i] < lowest ? heights[i] : lowest;
                highest = heights[i] > highest ? heights[i] : highest;
            }
        }
        return new HeightRange(lowest, highest);
    }

    /** The ground's height at a point of the world, interpolated bilinearly and clamped to this tile. */
    public double heightAt(double x, double z) {
        double side = TileKey.sideMetres(key.level());
        double u = Math.max(0, Math.min(cells, (x / side - key.x()) * cells));
        double v = Math.max(0, Math.min(cells, (z / side - key.z()) * cells));
        int column = Math.min((int) u, cells - 1);
        int row = Math.min((int) v, cells - 1);
        int at = row * (cells + 1) + column;
        double north = heights[at] + ((double) heights[at + 1] - heights[at]) * (u - column);
        int below = at + cells + 1;
        double south = heights[below] + ((double) heights[below + 1] - heights[below]) * (u - column);
        return north + (south - north) * (v - row);
    }

    public TileKey key() {
        return key;
    }

    public float[] heights() {
        return heights;
    }

    public int[] relief() {
        return relief;
    }

    public int[] colour() {
        return colour;
    }

    public Instances instances() {
        return instances;
    }

    public HeightRange range() {
        return range;
    }

    public HeightRange blockRange(int blockX, int blockZ) {
        return blockRanges[blockZ * BLOCKS + blockX];
    }
}
