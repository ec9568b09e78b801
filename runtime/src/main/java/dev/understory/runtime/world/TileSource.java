package dev.understory.runtime.world;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.sound.Soundscape;
import java.util.List;

/** Where the renderer gets a world from. It is called only on the GL thread. */
public interface TileSource {
    WorldShape shape();

    /** The models that instances refer to by index. It stays the same object until they change; a renderer must then be made anew. */
    AssetSource assets();

    /** Starts to load a tile in the background, if this source can, and says whether {@link #tile} need not wait for that. */
    default boolean prepare(TileKey key) {
        return true;
    }

    /** The materials that tiles refer to by index, as they are now. */
    default Palette palette() {
        return Palette.PLAIN;
    }

    /** The wind and the emitters as they are now. */
    default Ambience ambience() {
        return Ambience.STILL;
    }

    /** As they are now. */
    default Entities entities() {
        return Entities.NONE;
    }

    /** The characters as they are now. */
    @Internal
    default Cast characters() {
        return new Cast(Cast.Stored.USUAL, assets());
    }

    /** Of one of the finest tiles, as it is now. */
    @Internal
    default Habitat habitat(TileKey key) {
        return Habitat.NONE;
    }

    /** The sounds as they are now. */
    @Internal
    default Soundscape soundscape() {
        return Soundscape.BUILT_IN;
    }

    /** A tile as it is now, for a caller that will not release it. */
    default Tile peek(TileKey key) {
        return tile(key);
    }

    /** The colour grades that tiles and environments refer to by id. One that has not changed is the same object as before. */
    default List<Lut> luts() {
        return List.of();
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

    /** Says that the caller no longer holds a tile, or no longer wants one that it had prepared. */
    void release(TileKey key);
}
