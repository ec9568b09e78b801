package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.stream.DetailRanges;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

/** Walks the quadtree and lists the terrain patches of one view, near to far, as shaders/terrain/terrain.vert reads them. */
final class PatchSelection {
    static final int QUADS = 8;
    static final int PATCH_WORDS = 12;

    /** A shadow map needs no more than a vertex for this many texels. */
    private static final double TEXELS_PER_QUAD = 5;

    private record Patch(int level, int x, int z, ResidentTiles.Slot slot, double distance, boolean onEdge) {}

    private final WorldShape shape;
    private final DetailRanges ranges;
    private final ResidentTiles tiles;
    private final View view;
    private final double floorMetres;
    private final List<Patch> patches = new ArrayList<>();

    PatchSelection(Scene scene, ResidentTiles tiles, View view) {
        this.tiles = tiles;
        this.view = view;
        shape = scene.ground().shape();
        ranges = scene.ranges();
        floorMetres = Math.min(shape.seaLevelMetres(), scene.ground().range().lowest()) - 20;
        for (int block = 0; block < Tile.BLOCKS * Tile.BLOCKS; block++) {
            visit(ranges.topMeshLevel(), block % Tile.BLOCKS, block / Tile.BLOCKS);
        }
        patches.sort(Comparator.comparing(Patch::onEdge).thenComparingDouble(Patch::distance));
    }

    private void visit(int level, int x, int z) {
        double side = QUADS * shape.cellMetres(level);
        WorldRect area = new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
        if (area.minX() >= shape.widthMetres() || area.minZ() >= shape.depthMetres()) {
            return;
        }
        double distance = ranges.distance(area);
        boolean isFineEnough = shape.cellMetres(level) < 2 * TEXELS_PER_QUAD * view.texelMetres;
        if (distance < ranges.end(level - 1) && !isFineEnough) {
            for (int child = 0; child < 4; child++) {
                visit(level - 1, 2 * x + (child & 1), 2 * z + (child >> 1));
            }
            return;
        }
        int finerThanBlock = Math.max(0, ranges.tileOffset() - level);
        int blockX = x >> finerThanBlock;
        int blockZ = z >> finerThanBlock;
        int tileLevel = Math.max(0, level - ranges.tileOffset());
        ResidentTiles.Slot slot =
                Objects.requireNonNull(tiles.find(new TileKey(tileLevel, blockX / Tile.BLOCKS, blockZ / Tile.BLOCKS)));
        boolean onEdge = x == 0 || z == 0 || area.maxX() >= shape.widthMetres() || area.maxZ() >= shape.depthMetres();
        HeightRange heights = slot.tile().blockRange(blockX % Tile.BLOCKS, blockZ % Tile.BLOCKS);
        if (view.sees(area, onEdge ? new HeightRange(floorMetres, heights.highest()) : heights)) {
            patches.add(new Patch(level, x, z, slot, distance, onEdge));
        }
    }

    int count() {
        return patches.size();
    }

    /** How many patches, at the end of the list, lie on the world's edge and need its wall. */
    int edgeCount() {
        return (int) patches.stream().filter(Patch::onEdge).count();
    }

    /** The height down to which the wall at the world's edge reaches. */
    double floorMetres() {
        return floorMetres;
    }

    int[] words() {
        Words words = new Words();
        for (Patch patch : patches) {
            TileKey key = patch.slot().tile().key();
            ResidentTiles.Slot parent = Objects.requireNonNullElse(tiles.find(key.parent()), patch.slot());
            int coarsest = key.level() + ranges.tileOffset();
            words.ints((patch.x() * QUADS) << patch.level(), (patch.z() * QUADS) << patch.level(), patch.level(), 0)
                    .ints(
                            patch.slot().layer(),
                            key.level(),
                            parent.layer(),
                            parent.tile().key().level())
                    .floats(ranges.morphStart(patch.level()), ranges.end(patch.level()))
                    .floats(ranges.morphStart(coarsest), ranges.end(coarsest));
        }
        return words.toArray();
    }
}
