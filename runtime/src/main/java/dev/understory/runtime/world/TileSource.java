package dev.understory.runtime.world;

import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.asset.Palette;
import java.util.List;

/** Where the renderer gets a world from. It is called only on the GL thread. */
public interface TileSource {
    WorldShape shape();

    /** The models that instances refer to by index. */
    ModelLibrary models();

    /** The materials that tiles refer to by index, as they are now. */
    default Palette palette() {
        return Palette.PLAIN;
    }

    /** The wind and the emitters as they are now. */
    default Ambience ambience() {
        return Ambience.STILL;
    }

    /** The rivers and lakes as they are now. One that has not changed is the same object as before. */
    default List<Water> waters() {
        return List.of();
    }

    /** Makes or loads a tile as it is now. */
    Tile tile(TileKey key);

    /** A tile with its heights and normals as they are now. A source may leave its dressing outdated, to answer sooner. */
    default Tile reshaped(TileKey key) {
        return tile(key);
    }

    /** Whether an edit has outdated a tile that this source gave. */
    Freshness freshness(Tile tile);

    /** Says that the caller no longer holds a tile. */
    void release(TileKey key);
}
