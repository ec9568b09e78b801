package dev.understory.runtime.pages;

import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** All that a page is made from, apart from the palette: a square of one tile's samples, and the decals on it. */
final class PageSource {
    private static final int NORMAL_BITS = 0xFFFF;

    final PageKey key;
    final Tile tile;
    final List<Decal> decals;
    /** The page's corner and its side, in the tile's cells. While finer tiles are on their way, it may lie within one. */
    final double west;

    final double north;
    final double cells;

    /** How many samples a side. */
    final int side;

    PageSource(PageKey key, Tile tile) {
        this.key = key;
        this.tile = tile;
        Surfacing surfacing = tile.surfacing();
        WorldRect bounds = key.bounds();
        west = (bounds.minX() - surfacing.corner().x()) / surfacing.cellMetres();
        north = (bounds.minZ() - surfacing.corner().z()) / surfacing.cellMetres();
        cells = PageKey.sideMetres(key.level()) / surfacing.cellMetres();
        side = (int) Math.ceil(cells) + 1;
        WorldRect near = bounds.widened(2 * key.texelMetres());
        decals = surfacing.decals().stream()
                .filter(decal -> decal.road() != null || decal.radiusMetres() > 0.3 * key.texelMetres())
                .filter(decal -> decal.bounds().touches(near))
                .toList();
    }

    /** Whether it gives the same page as another. This is how an edit comes to redo only the pages that it touches. */
    boolean givesSameAs(PageSource other) {
        if (!tile.key().equals(other.tile.key()) || !decals.equals(other.decals)) {
            return false;
        }
        Surfacing own = tile.surfacing();
        Surfacing others = other.tile.surfacing();
        for (int row = 0; row < side; row++) {
            int from = indexOf(0, row);
            int to = from + side;
            if (!Arrays.equals(tile.heights(), from, to, other.tile.heights(), from, to)
                    || !Arrays.equals(own.materials(), from, to, others.materials(), from, to)
                    || !Arrays.equals(own.weights(), from, to, others.weights(), from, to)
                    || !hasSameNormals(other.tile, from, to)) {
                return false;
            }
        }
        return true;
    }

    private boolean hasSameNormals(Tile other, int from, int to) {
        int differing = 0;
        for (int at = from; at < to; at++) {
            differing |= tile.relief()[at] ^ other.relief()[at];
        }
        return (differing & NORMAL_BITS) == 0;
    }

    /** The samples as shaders/pages/ground.comp reads them. Sets the bits of the materials that they hold. */
    int[] samples(BitSet present) {
        Surfacing surfacing = tile.surfacing();
        int[] words = new int[4 * side * side];
        for (int i = 0; i < side * side; i++) {
            int at = indexOf(i % side, i / side);
            words[4 * i] = Float.floatToRawIntBits(tile.heights()[at]);
            words[4 * i + 1] = tile.relief()[at];
            words[4 * i + 2] = surfacing.materials()[at];
            words[4 * i + 3] = surfacing.weights()[at];
            for (int shift = 0; shift < 32 && surfacing.weights()[at] >>> shift != 0; shift += 8) {
                present.set(surfacing.materials()[at] >>> shift & 255);
            }
        }
        return words;
    }

    private int indexOf(int column, int row) {
        return ((int) north + row) * tile.surfacing().columns() + (int) west + column;
    }
}
