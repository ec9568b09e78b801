package dev.understory.procedural.layer;

import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;

/** A square of finest samples: the unit in which layers are stored and edits are undone. */
public record BlockKey(int x, int z) {
    public static final int SIDE = 64;
    public static final int SAMPLES = SIDE * SIDE;

    Window window() {
        return new Window(0, x * SIDE, z * SIDE, SIDE, SIDE);
    }

    public WorldRect bounds(WorldShape shape) {
        double side = SIDE * shape.cellMetres(0);
        return new WorldRect(x * side, z * side, (x + 1) * side, (z + 1) * side);
    }

    /** The tile whose file holds it. A world's last samples may begin a tile beyond its last. */
    public TileKey tile(WorldShape shape) {
        int blocks = shape.cellsPerTile() / SIDE;
        return new TileKey(0, x / blocks, z / blocks);
    }
}
