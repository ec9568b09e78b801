package dev.understory.procedural.derive;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import java.util.Optional;

/** Keeps tiles from one opening of a world to the next. */
@Internal
public interface TileStore {
    TileStore NONE = new TileStore() {
        @Override
        public Optional<Tile> load(TileKey key) {
            return Optional.empty();
        }

        @Override
        public void store(Tile tile) {
            // It keeps nothing.
        }
    };

    /** The tile as the world now gives it, if that was ever stored. */
    Optional<Tile> load(TileKey key);

    /** The tile must be current. */
    void store(Tile tile);
}
