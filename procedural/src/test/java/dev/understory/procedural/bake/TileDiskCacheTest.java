package dev.understory.procedural.bake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.pack.RawTileCodec;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TileDiskCacheTest {
    private static final TileKey KEY = new TileKey(0, 0, 0);

    @TempDir
    Path folder;

    private LiveWorld cached(LiveWorld live) {
        live.keepTilesIn(new TileDiskCache(live, new DiskCache(folder, 50_000_000)));
        return live;
    }

    /** Says whether a copy of the world got the tile without the GPU. Either way it must be the right one. */
    private boolean comesFromDisk(LiveWorld live) {
        try (LiveWorld copy = cached(live.snapshot())) {
            long waits = TestGpu.get().waits();
            Tile tile = copy.tile(KEY);
            boolean isFromDisk = TestGpu.get().waits() == waits;
            assertThat(RawTileCodec.encode(tile)).isEqualTo(RawTileCodec.encode(live.derive(KEY)));
            return isFromDisk;
        }
    }

    @Test
    void aTileIsKeptUntilAnEditReachesItAndADamagedOneIsMadeAgain() throws IOException {
        try (LiveWorld live = Worlds.flat(1000, "forest")) {
            assertThat(comesFromDisk(live)).isFalse();
            Worlds.stroke(live, new Sculpt.Raise(1), 20, 0.5, new WorldPoint(900, 900));
            assertThat(comesFromDisk(live)).isTrue();
            Worlds.stroke(live, new Sculpt.Raise(1), 20, 0.5, new WorldPoint(100, 100));
            assertThat(comesFromDisk(live)).isFalse();
            for (File file : folder.toFile().listFiles()) {
                byte[] bytes = Files.readAllBytes(file.toPath());
                bytes[1000] ^= 1;
                Files.write(file.toPath(), bytes);
            }
            assertThat(comesFromDisk(live)).isFalse();
            assertThat(comesFromDisk(live)).isTrue();
            live.setDesign(live.design().with(new Unpainted("meadow", false)));
            assertThat(comesFromDisk(live)).isFalse();
        }
    }
}
