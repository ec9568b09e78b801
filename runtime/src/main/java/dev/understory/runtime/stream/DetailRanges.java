package dev.understory.runtime.stream;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import org.joml.Vector3dc;

/**
 * Where each level of terrain detail ends, for one position of the eye.
 *
 * <p>Meshes have finer levels than tiles: mesh level {@code m} has a vertex every {@code 2^m} finest samples, and
 * reads tiles of level {@code m - tileOffset}. Distance is measured on the map, with the eye's clearance as a constant
 * third side, so it needs no heights and two patches always agree on it.
 */
public final class DetailRanges {
    /** A mesh level is refined in squares of this many quads a side. */
    private static final int SPLIT_QUADS = 16;

    /** The last part of a level's range, over which it morphs into the next. */
    private static final double MORPH_SHARE = 0.3;

    /** Stands for "no end", and still fits a float when squared. */
    private static final double ENDLESS = 1e12;

    private final WorldShape shape;
    private final Vector3dc eye;
    private final double clearance;
    private final double reach;
    private final double[] ends;

    /** {@code reach} is a level's range counted in its own squares; below 3.6, levels two apart could meet. */
    DetailRanges(WorldShape shape, Vector3dc eye, double clearance, double reach) {
        this.shape = shape;
        this.eye = eye;
        this.clearance = clearance;
        this.reach = reach;
        ends = new double[shape.rootLevel() + tileOffset() + 1];
        Arrays.setAll(ends, this::wantedEnd);
        ends[topMeshLevel()] = ENDLESS;
    }

    /** Pulls a level in so that it stops short of a tile that is not here yet; its parent stands in. */
    void stopShortOf(TileKey missing) {
        int level = missing.level() + tileOffset();
        ends[level] = Math.min(ends[level], distance(missing.bounds()));
        for (int finer = level - 1; finer >= 0; finer--) {
            // A square can overhang its range by its diagonal, and must end before the next level starts to morph.
            double diagonal = 1.42 * SPLIT_QUADS * shape.cellMetres(finer);
            ends[finer] = Math.min(ends[finer], morphStart(finer + 1) - diagonal);
        }
    }

    public int tileOffset() {
        return Integer.numberOfTrailingZeros(shape.cellsPerTile() / 64);
    }

    public int topMeshLevel() {
        return ends.length - 1;
    }

    public double end(int meshLevel) {
        return meshLevel < 0 ? 0 : ends[meshLevel];
    }

    public double morphStart(int meshLevel) {
        return meshLevel == topMeshLevel() ? ENDLESS / 2 : ends[meshLevel] - MORPH_SHARE * wantedEnd(meshLevel);
    }

    public double tileEnd(int tileLevel) {
        return tileLevel < 0 ? 0 : ends[tileLevel + tileOffset()];
    }

    /** Where a level of tiles ends once everything has arrived. */
    public double wantedTileEnd(int tileLevel) {
        return wantedEnd(tileLevel + tileOffset());
    }

    private double wantedEnd(int meshLevel) {
        return reach * SPLIT_QUADS * shape.cellMetres(meshLevel);
    }

    public double clearance() {
        return clearance;
    }

    public double distance(WorldRect area) {
        double across = area.distance(eye.x(), eye.z());
        return Math.sqrt(across * across + clearance * clearance);
    }

    /** To the corner of an area that is farthest away. */
    @Internal
    public double farthest(WorldRect area) {
        double east = Math.max(area.maxX() - eye.x(), eye.x() - area.minX());
        double south = Math.max(area.maxZ() - eye.z(), eye.z() - area.minZ());
        return Math.sqrt(east * east + south * south + clearance * clearance);
    }

    /** Where a level of tiles starts to fade into the next. */
    double tileFadeStart(int tileLevel) {
        return tileLevel < 0 ? 0 : morphStart(tileLevel + tileOffset());
    }
}
