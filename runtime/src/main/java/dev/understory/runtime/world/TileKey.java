package dev.understory.runtime.world;

/** A node of the quadtree. Level 0 is a 200 m tile, and each level up doubles the side. */
public record TileKey(int level, int x, int z) {
    public static double sideMetres(int level) {
        return WorldShape.TILE_METRES * (1 << level);
    }

    public WorldRect bounds() {
        double side = sideMetres(level);
        return new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
    }

    public TileKey parent() {
        return new TileKey(level + 1, x >> 1, z >> 1);
    }
}
