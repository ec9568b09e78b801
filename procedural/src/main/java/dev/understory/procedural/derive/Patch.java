package dev.understory.procedural.derive;

import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;

/** A part of a tile that is to be derived again. */
record Patch(TileKey key, WorldRect area, Pipeline.Through through) {
    /** Relative to the tile's corner, as its instances are. */
    WorldRect inTile() {
        return area.moved(-key.bounds().minX(), -key.bounds().minZ());
    }
}
