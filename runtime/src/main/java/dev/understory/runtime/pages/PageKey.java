package dev.understory.runtime.pages;

import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;

/** A square of the virtual texture. Each level up doubles the side. */
record PageKey(int level, int x, int z) {
    /** A page's texels lie on its edges too, as a tile's samples do, so it can be filtered without its neighbours. */
    static final int TEXELS = 128;

    /** The level at which a page is as large as the finest tile. */
    static final int TILE_LEVEL = 10;

    /** The finest level that textures of 512 texels have any use for. Those below it are for scans. */
    static final int USUAL_FINEST_LEVEL = 3;

    static double sideMetres(int level) {
        return WorldShape.TILE_METRES / (1 << TILE_LEVEL) * (1 << level);
    }

    static PageKey root(WorldShape shape) {
        return new PageKey(TILE_LEVEL + shape.rootLevel(), 0, 0);
    }

    double texelMetres() {
        return sideMetres(level) / (TEXELS - 1);
    }

    WorldRect bounds() {
        double side = sideMetres(level);
        return new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
    }

    PageKey parent() {
        return new PageKey(level + 1, x >> 1, z >> 1);
    }

    /** The tile of a level that holds all of it. */
    TileKey tile(int tileLevel) {
        int shift = tileLevel + TILE_LEVEL - level;
        return new TileKey(tileLevel, x >> shift, z >> shift);
    }
}
