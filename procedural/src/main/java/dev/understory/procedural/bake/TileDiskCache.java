package dev.understory.procedural.bake;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.TileStore;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.pack.RawTileCodec;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Derived tiles in the user's cache folder, by the same fingerprint that tells a bake what to rebuild. */
@Internal
public final class TileDiskCache implements TileStore {
    private static final int MOST_MEGABYTES = 1000;

    private final LiveWorld live;
    private final DiskCache files;
    private @Nullable Inputs inputs;

    public TileDiskCache(LiveWorld live) {
        this(live, DiskCache.named("tiles", MOST_MEGABYTES));
    }

    TileDiskCache(LiveWorld live, DiskCache files) {
        this.live = live;
        this.files = files;
    }

    /** Does ahead of time what the first look-up would have to. */
    public static long fingerprintBuild() {
        return Inputs.BUILD;
    }

    private long keyOf(TileKey key) {
        inputs = inputs != null && inputs.stillHold() ? inputs : new Inputs(live);
        return new Digest()
                .addBits(inputs.ofTile(key))
                .add(key.level(), key.x(), key.z())
                .value();
    }

    @Override
    public Optional<Tile> load(TileKey key) {
        long fingerprint = keyOf(key);
        try {
            return files.read(fingerprint).map(bytes -> RawTileCodec.decode(bytes, live.shape(), key));
        } catch (InputException ofAnotherVersion) {
            return Optional.empty();
        }
    }

    @Override
    public void store(Tile tile) {
        long fingerprint = keyOf(tile.key());
        if (!files.has(fingerprint)) {
            files.write(fingerprint, RawTileCodec.encode(tile));
        }
    }
}
