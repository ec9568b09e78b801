package dev.understory.runtime.stream;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Optional;

/** A source whose tiles are being edited, and which can renew many of them with the same few waits for the GPU. */
@Internal
public interface EditedSource extends TileSource {
    /** Where edits have been made since the last call, without their reach. */
    Optional<WorldRect> takeEditedArea();

    /**
     * Does ahead of time what {@link #reshaped} has to for some tiles, and what {@link #tile} has to for the first of others.
     *
     * @param mostTiles roughly how much to dress, in whole tiles
     */
    void refresh(List<TileKey> reshaped, List<TileKey> dressed, double mostTiles);

    /** The same, but only in an area, and it only drafts the dressing. Returns the reshaped tiles as they are then. */
    List<Tile> draft(List<TileKey> reshaped, List<TileKey> drafted, WorldRect area);

    /** About how many whole tiles it dresses in a second. */
    double tilesPerSecond();
}
