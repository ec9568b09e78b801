package dev.understory.runtime.world;

import java.util.Arrays;
import java.util.Objects;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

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
    private final Surfacing surfacing;
    private final Instances instances;
    private final HeightRange[] blockRanges;
    private final HeightRange range;

    /**
     * Takes over the arrays.
     *
     * @param relief RGBA8: the normal's x and z, the share of the sky that is visible (under an eighth in a hole), and the factor on the grass's height in hundredths
     * @param colour RGBA8: the square root of the mean albedo, and how much the materials show in place of that; see shaders/terrain/maps.glsl
     */
    public Tile(
            TileKey key,
            int cells,
            float[] heights,
            int[] relief,
            int[] colour,
            Surfacing surfacing,
            Instances instances) {
        this(key, cells, heights, relief, colour, surfacing, instances, new HeightRange[BLOCKS * BLOCKS]);
    }

    /** A tile with no materials of its own. */
    public Tile(TileKey key, int cells, float[] heights, int[] relief, int[] colour, Instances instances) {
        this(key, cells, heights, relief, colour, Surfacing.plain(key, cells), instances);
    }

    /** Measures the blocks whose ranges are not {@code known}. */
    private Tile(
            TileKey key,
            int cells,
            float[] heights,
            int[] relief,
            int[] colour,
            Surfacing surfacing,
            Instances instances,
            @Nullable HeightRange[] known) {
        this.surfacing = surfacing;
        this.key = key;
        this.cells = cells;
        this.heights = heights;
        this.relief = relief;
        this.colour = colour;
        this.instances = instances;
        blockRanges = new HeightRange[BLOCKS * BLOCKS];
        Arrays.setAll(
                blockRanges,
                block -> Objects.requireNonNullElseGet(known[block], () -> measure(block % BLOCKS, block / BLOCKS)));
        range = Arrays.stream(blockRanges).reduce(HeightRange::union).orElseThrow();
    }

    /** The same ground with other things on it. */
    public Tile with(Instances others) {
        return dressed(relief, colour, surfacing, others);
    }

    /** The same heights under other maps and things. Takes over the arrays. */
    public Tile dressed(int[] newRelief, int[] newColour, Surfacing newSurfacing, Instances others) {
        return new Tile(key, cells, heights, newRelief, newColour, newSurfacing, others, blockRanges);
    }

    /** With heights that differ only in {@code area} of the world, and its things moved onto them. Takes over the arrays. */
    public Tile reshaped(float[] newHeights, int[] newRelief, WorldRect area) {
        WorldRect bounds = key.bounds();
        WorldRect inTile = area.moved(-bounds.minX(), -bounds.minZ());
        double side = TileKey.sideMetres(key.level()) / BLOCKS;
        @Nullable HeightRange[] known = new HeightRange[blockRanges.length];
        for (int block = 0; block < known.length; block++) {
            WorldRect covered =
                    new WorldRect(0, 0, side, side).moved(side * (block % BLOCKS), side * Math.floorDiv(block, BLOCKS));
            known[block] = covered.touches(inTile) ? null : blockRanges[block];
        }
        Tile ground = new Tile(key, cells, newHeights, newRelief, colour, surfacing, instances, known);
        return ground.with(instances.seated(inTile, (x, z) -> ground.heightAt(bounds.minX() + x, bounds.minZ() + z)));
    }

    private HeightRange measure(int blockX, int blockZ) {
        int side = cells / BLOCKS;
        return measure(blockX * side, blockZ * side, (blockX + 1) * side, (blockZ + 1) * side);
    }

    /** Of the samples under an area of the world. */
    public HeightRange rangeIn(WorldRect area) {
        return measure(
                (int) cellsFrom(area.minX(), key.x()),
                (int) cellsFrom(area.minZ(), key.z()),
                (int) Math.ceil(cellsFrom(area.maxX(), key.x())),
                (int) Math.ceil(cellsFrom(area.maxZ(), key.z())));
    }

    private HeightRange measure(int west, int north, int east, int south) {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int z = north; z <= south; z++) {
            for (int i = z * (cells + 1) + west; i <= z * (cells + 1) + east; i++) {
                lowest = heights[i] < lowest ? heights[i] : lowest;
                highest = heights[i] > highest ? heights[i] : highest;
            }
        }
        return new HeightRange(lowest, highest);
    }

    /** The ground's height at a point of the world, interpolated bilinearly and clamped to this tile. */
    public double heightAt(double x, double z) {
        double u = cellsFrom(x, key.x());
        double v = cellsFrom(z, key.z());
        int column = Math.min((int) u, cells - 1);
        int row = Math.min((int) v, cells - 1);
        int at = row * (cells + 1) + column;
        double north = heights[at] + ((double) heights[at + 1] - heights[at]) * (u - column);
        int below = at + cells + 1;
        double south = heights[below] + ((double) heights[below + 1] - heights[below]) * (u - column);
        return north + (south - north) * (v - row);
    }

    /** What the maps hold at a sample. */
    public record Surface(Vector3fc normal, Vector3fc albedo, boolean isHole) {}

    /** At the sample nearest to a point of the world. */
    public Surface surfaceAt(double x, double z) {
        int at = sampleAt(x, z);
        float east = (relief[at] & 255) / 127f - 1;
        float south = (relief[at] >> 8 & 255) / 127f - 1;
        Vector3f root = new Vector3f(colour[at] & 255, colour[at] >> 8 & 255, colour[at] >> 16 & 255).div(255);
        Vector3f normal = new Vector3f(east, (float) Math.sqrt(Math.max(0, 1 - east * east - south * south)), south);
        return new Surface(normal.normalize(), root.mul(root), isHoleAt(x, z));
    }

    public boolean isHoleAt(double x, double z) {
        return (relief[sampleAt(x, z)] >> 16 & 255) < 32;
    }

    private int sampleAt(double x, double z) {
        return (int) Math.round(cellsFrom(z, key.z())) * (cells + 1) + (int) Math.round(cellsFrom(x, key.x()));
    }

    private double cellsFrom(double metres, int tileIndex) {
        return Math.max(0, Math.min(cells, (metres / TileKey.sideMetres(key.level()) - tileIndex) * cells));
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

    public Surfacing surfacing() {
        return surfacing;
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
