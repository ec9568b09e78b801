package dev.understory.runtime.pack;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.Loader;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.sound.Soundscape;
import dev.understory.runtime.world.Ambience;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A baked world. Tiles are read and unpacked in the background. Any fault is an {@link InputException} that names a file. */
public final class PackedWorld implements TileSource {
    /** Tables of contents are kept for this many packs. */
    private static final int MOST_OPEN = 256;

    /** What a world has beside its tiles, its assets and its waters. */
    public record Settings(WorldShape shape, Camera startView, Environment environment, Ambience ambience) {}

    private final PackFolder folder;
    private final long stamp;
    private final Settings settings;
    private final List<Water> waters;
    private final List<Lut> luts;
    private final Entities entities;
    private final List<Mission> missions;
    private final AssetSource assets;
    private final Palette palette;
    private final Soundscape soundscape;
    private final Cast cast;
    private final Map<TileKey, Habitat> habitats = new HashMap<>();
    private final Loader<TileKey, Tile> loads = new Loader<>();
    private final Map<PackFolder.Block, PackFile> opened = new ConcurrentHashMap<>();

    public PackedWorld(Path path) {
        folder = new PackFolder(path);
        if (!folder.exists()) {
            throw new InputException(
                    path,
                    Files.isDirectory(path)
                            ? "it holds no packs; 'understory bake DIR --out PACKS' makes them"
                            : "no such folder");
        }
        PackFile world = whole(folder.world());
        stamp = world.contents.stamp();
        settings = WorldCodec.settings(world);
        waters = WorldCodec.waters(world);
        luts = WorldCodec.luts(world);
        entities = WorldCodec.entities(world);
        missions = WorldCodec.missions(world);
        soundscape = SoundCodec.read(world);
        PackFile stored = open(folder.assets());
        assets = new PackedAssets(stored);
        palette = PaletteCodec.read(stored);
        cast = new Cast(WorldCodec.characters(world), assets);
    }

    private static PackFile whole(Path file) {
        if (!Files.exists(file)) {
            throw new InputException(file, "it is missing; the bake, or one of its shards, has not finished");
        }
        return PackFile.open(file);
    }

    private PackFile open(Path file) {
        PackFile pack = whole(file);
        if (pack.contents.stamp() != stamp) {
            throw new InputException(
                    file,
                    "it is from another bake than world.pack, or from another graphics card or driver; bake again, with every shard on one kind of machine");
        }
        return pack;
    }

    private Tile read(TileKey key) {
        return read(
                key,
                pack -> pack.read(
                        PackFolder.entryOf(key), in -> TileCodec.read(in, shape(), key, pack.isRangeCoded())));
    }

    private <T> T read(TileKey key, Function<PackFile, T> reading) {
        PackFolder.Block block = PackFolder.Block.holding(key);
        if (opened.size() > MOST_OPEN) {
            opened.clear();
        }
        try {
            return reading.apply(opened.computeIfAbsent(block, unused -> open(folder.fileOf(block))));
        } catch (InputException perhapsBakedAgain) {
            opened.remove(block);
            return reading.apply(open(folder.fileOf(block)));
        }
    }

    public List<Mission> missions() {
        return missions;
    }

    public Settings settings() {
        return settings;
    }

    @Override
    public WorldShape shape() {
        return settings.shape;
    }

    @Override
    public AssetSource assets() {
        return assets;
    }

    @Internal
    @Override
    public Cast characters() {
        return cast;
    }

    @Internal
    @Override
    public Habitat habitat(TileKey key) {
        if (habitats.size() > MOST_OPEN) {
            habitats.clear();
        }
        return habitats.computeIfAbsent(
                key,
                absent -> read(
                        key,
                        pack -> pack.read(
                                PackFolder.entryOf(key), in -> TileCodec.readHabitat(in, pack.isRangeCoded()))));
    }

    @Override
    public Palette palette() {
        return palette;
    }

    @Override
    public Ambience ambience() {
        return settings.ambience;
    }

    @Override
    public Entities entities() {
        return entities;
    }

    @Internal
    @Override
    public Soundscape soundscape() {
        return soundscape;
    }

    @Override
    public List<Lut> luts() {
        return luts;
    }

    @Override
    public List<Water> waters() {
        return waters;
    }

    @Override
    public boolean prepare(TileKey key) {
        return loads.start(key, () -> read(key));
    }

    @Override
    public Tile tile(TileKey key) {
        return loads.poll(key, () -> read(key), true).orElseThrow();
    }

    @Override
    public Freshness freshness(Tile tile) {
        return Freshness.CURRENT;
    }

    @Override
    public void release(TileKey key) {
        loads.keepOnly(other -> !other.equals(key));
    }
}
