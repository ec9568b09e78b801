package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.List;

/** A world's size, resolution and sea level. */
public record WorldShape(double widthMetres, double depthMetres, int cellsPerTile, double seaLevelMetres) {
    public static final double TILE_METRES = 200;
    public static final double LARGEST_METRES = 1024 * TILE_METRES;
    public static final int USUAL_CELLS = 256;

    /** No height, above or below zero, is accepted beyond this. */
    public static final double HIGHEST_METRES = 100_000;

    public WorldShape {
        InputException.requireRange("the world's width in metres", widthMetres, 1, LARGEST_METRES);
        InputException.requireRange("the world's depth in metres", depthMetres, 1, LARGEST_METRES);
        InputException.requireRange("the sea level", seaLevelMetres, -HIGHEST_METRES, HIGHEST_METRES);
        if (cellsPerTile != 256 && cellsPerTile != 512) {
            throw new InputException("cells per tile must be 256 or 512, not " + cellsPerTile);
        }
    }

    public static WorldShape square(double sideMetres) {
        return new WorldShape(sideMetres, sideMetres, USUAL_CELLS, 0);
    }

    /** The distance between samples at a level of the quadtree. */
    public double cellMetres(int level) {
        return TileKey.sideMetres(level) / cellsPerTile;
    }

    /** The index of the last finest sample to the east. Beyond it the edge repeats. */
    public int lastSampleX() {
        return (int) Math.ceil(widthMetres / cellMetres(0));
    }

    public int lastSampleZ() {
        return (int) Math.ceil(depthMetres / cellMetres(0));
    }

    public int tilesAcross(int level) {
        return (int) Math.ceil(widthMetres / TileKey.sideMetres(level));
    }

    public int tilesDown(int level) {
        return (int) Math.ceil(depthMetres / TileKey.sideMetres(level));
    }

    /** The level at which one tile covers the world. */
    public int rootLevel() {
        int tiles = Math.max(tilesAcross(0), tilesDown(0));
        return Integer.SIZE - Integer.numberOfLeadingZeros(tiles - 1);
    }

    /** For messages, such as "800 by 600 m". */
    public String describeSize() {
        return InputException.plain(widthMetres) + " by " + InputException.plain(depthMetres) + " m";
    }

    public WorldRect bounds() {
        return new WorldRect(0, 0, widthMetres, depthMetres);
    }

    /** Whether a point is in the world, any edge included. */
    public boolean contains(double x, double z) {
        return x >= 0 && x <= widthMetres && z >= 0 && z <= depthMetres;
    }

    /** Returns a point, or throws {@link InputException} if it is not in the world. */
    public WorldPoint require(WorldPoint point) {
        if (!contains(point.x(), point.z())) {
            throw new InputException("the point [" + InputException.plain(point.x()) + ", "
                    + InputException.plain(point.z()) + "] is outside the world, which is " + describeSize());
        }
        return point;
    }

    public WorldPoint nearest(WorldPoint point) {
        return new WorldPoint(
                Math.max(0, Math.min(widthMetres, point.x())), Math.max(0, Math.min(depthMetres, point.z())));
    }

    /** The tile that holds a point, or the nearest one. */
    public TileKey tileAt(int level, double x, double z) {
        double side = TileKey.sideMetres(level);
        return new TileKey(level, (int) Math.max(0, Math.min(x / side, tilesAcross(level) - 1)), (int)
                Math.max(0, Math.min(z / side, tilesDown(level) - 1)));
    }

    /** The tiles of a level under a rectangle, row by row. */
    public List<TileKey> tilesIn(int level, WorldRect area) {
        List<TileKey> keys = new ArrayList<>();
        if (area.touches(bounds())) {
            TileKey first = tileAt(level, area.minX(), area.minZ());
            TileKey last = tileAt(level, Math.nextDown(area.maxX()), Math.nextDown(area.maxZ()));
            for (int z = first.z(); z <= last.z(); z++) {
                for (int x = first.x(); x <= last.x(); x++) {
                    keys.add(new TileKey(level, x, z));
                }
            }
        }
        return keys;
    }
}
