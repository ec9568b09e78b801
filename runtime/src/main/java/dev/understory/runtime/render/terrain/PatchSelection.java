package dev.understory.runtime.render.terrain;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.stream.DetailRanges;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Walks the quadtree and lists the terrain patches that one view may see, near to far, as shaders/culling/patches.comp reads them. */
public final class PatchSelection {
    static final int QUADS = 8;
    static final int PATCH_WORDS = 16;

    /** A shadow map needs no more than a vertex for this many texels. */
    private static final int TEXELS_PER_QUAD = 5;

    /** The most that a quad spans of a shadow map for that reason, once morphed. */
    public static final int WIDEST_QUAD_TEXELS = 4 * TEXELS_PER_QUAD;

    private record Patch(int level, int x, int z, ResidentTiles.Slot slot, HeightRange heights, double distance) {}

    private final WorldShape shape;
    private final DetailRanges ranges;
    private final ResidentTiles tiles;
    private final View view;
    private final TerrainSkirt skirt;
    private final Map<TerrainSkirt.Side, List<Patch>> edges = new EnumMap<>(TerrainSkirt.Side.class);
    private final Map<TileKey, Boolean> seen = new HashMap<>();
    private final List<Patch> patches = new ArrayList<>();

    PatchSelection(Scene scene, ResidentTiles tiles, View view) {
        this.tiles = tiles;
        this.view = view;
        shape = scene.ground().shape();
        ranges = scene.ranges();
        skirt = TerrainSkirt.of(scene.ground());
        for (int block = 0; block < Tile.BLOCKS * Tile.BLOCKS; block++) {
            visit(ranges.topMeshLevel(), block % Tile.BLOCKS, block / Tile.BLOCKS);
        }
        patches.sort(Comparator.comparingDouble(Patch::distance));
    }

    public static boolean isFineEnough(double quadMetres, View view) {
        return quadMetres < 2 * TEXELS_PER_QUAD * view.texelMetres;
    }

    private void visit(int level, int x, int z) {
        double side = QUADS * shape.cellMetres(level);
        WorldRect area = new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
        if (area.minX() >= shape.widthMetres() || area.minZ() >= shape.depthMetres()) {
            return;
        }
        double distance = ranges.distance(area);

        if (distance < ranges.end(level - 1) && !isFineEnough(shape.cellMetres(level), view)) {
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

        HeightRange heights = slot.tile().blockRange(blockX % Tile.BLOCKS, blockZ % Tile.BLOCKS);
        Patch patch = new Patch(level, x, z, slot, heights, distance);
        if (seen.computeIfAbsent(
                slot.tile().key(), key -> view.sees(key.bounds(), slot.tile().range()))) {
            patches.add(patch);
        }
        for (TerrainSkirt.Side edge : TerrainSkirt.Side.values()) {
            // The skirt casts no shadow.
            if (view.light == null
                    && skirt.adjoins(area, heights, edge)
                    && view.sees(skirt.areaOf(area), new HeightRange(skirt.floorMetres(), heights.highest()))) {
                edges.computeIfAbsent(edge, unused -> new ArrayList<>()).add(patch);
            }
        }
    }

    int count() {
        return patches.size();
    }

    int countWithin(double metres) {
        return (int) patches.stream().filter(patch -> patch.distance() < metres).count();
    }

    /** How many patches have a skirt in view on a side. */
    int edgeCount(TerrainSkirt.Side side) {
        return edges.getOrDefault(side, List.of()).size();
    }

    TerrainSkirt skirt() {
        return skirt;
    }

    /** The patches in view, then those of each side's skirt. */
    int[] words() {
        Words words = new Words();
        List<Patch> all = new ArrayList<>(patches);
        edges.values().forEach(all::addAll);
        for (Patch patch : all) {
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
                    .floats(ranges.morphStart(coarsest), ranges.end(coarsest))
                    .floats(patch.heights().lowest(), patch.heights().highest(), 0, 0);
        }
        return words.toArray();
    }
}
