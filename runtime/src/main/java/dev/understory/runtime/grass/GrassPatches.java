package dev.understory.runtime.grass;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import org.joml.Vector3dc;

/** Lists the squares in view that may hold blades, near to far. Each has 16 by 16 candidates, however large it is. */
final class GrassPatches {
    static final int CANDIDATES = 256;

    /** Also in shaders/grass/generate.comp. */
    private static final int TOP_LEVEL = 6;

    private static final double FINEST_METRES = WorldShape.TILE_METRES / 256;

    private record Patch(int level, int x, int z, double distance) {}

    private final List<Patch> patches = new ArrayList<>();
    final GrassDetail detail;
    private final Vector3dc eye;
    private final BiPredicate<WorldRect, HeightRange> isInView;
    private final double tallestMetres;

    /** A very wide picture gets thinner grass all over, and not an edge where the room ran out. */
    static GrassPatches fitting(List<Tile> tiles, GrassDetail wanted, Grass.Sight sight, double tallestMetres) {
        GrassPatches found = new GrassPatches(
                tiles,
                wanted.with(sight.detailShare() * wanted.fullMetres()).seenFrom(sight.clearanceMetres()),
                sight,
                tallestMetres);
        while (found.patches.size() * CANDIDATES > wanted.mostCandidates()) {
            found = new GrassPatches(tiles, wanted.with(0.9 * found.detail.fullMetres()), sight, tallestMetres);
        }
        return found;
    }

    private GrassPatches(List<Tile> tiles, GrassDetail detail, Grass.Sight sight, double tallestMetres) {
        this.detail = detail;
        eye = sight.eye();
        isInView = sight.sees();
        this.tallestMetres = tallestMetres;
        int across = 256 >> TOP_LEVEL;
        for (Tile tile : tiles) {
            for (int i = 0; i < across * across; i++) {
                visit(
                        tile,
                        TOP_LEVEL,
                        tile.key().x() * across + i % across,
                        tile.key().z() * across + i / across);
            }
        }
        patches.sort(Comparator.comparingDouble(Patch::distance));
    }

    private void visit(Tile tile, int level, int x, int z) {
        double side = FINEST_METRES * (1 << level);
        WorldRect area = new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
        double across = area.distance(eye.x(), eye.z());
        if (across > detail.endMetres()) {
            return;
        }
        HeightRange heights = tile.rangeIn(area);
        double distance =
                Math.hypot(across, Math.max(0, Math.max(heights.lowest() - eye.y(), eye.y() - heights.highest())));
        // Blades lean, and clumps draw them aside.
        WorldRect reach = area.widened(0.6 + 0.35 * tallestMetres);
        if (distance > detail.endMetres()
                || !isInView.test(reach, new HeightRange(heights.lowest(), heights.highest() + tallestMetres))) {
            return;
        }
        if (level == 0 || distance >= detail.fullMetres() * (1 << level)) {
            patches.add(new Patch(level, x, z, distance));
            return;
        }
        for (int child = 0; child < 4; child++) {
            visit(tile, level - 1, 2 * x + (child & 1), 2 * z + (child >> 1));
        }
    }

    /** Four words for each. */
    int[] words() {
        Words words = new Words();
        patches.forEach(patch -> words.ints(patch.x(), patch.z(), patch.level(), 0));
        return words.toArray();
    }
}
