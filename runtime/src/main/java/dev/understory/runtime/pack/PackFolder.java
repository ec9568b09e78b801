package dev.understory.runtime.pack;

import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.mission.Mission;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where the packs of one world lie. The name of a tile pack is that of a {@link Block}. */
public record PackFolder(Path path) {
    private static final Pattern TILE_PACK = Pattern.compile("\\d+_\\d+_\\d+\\.pack");

    /** The square of nodes, all of one level, that share a pack. */
    public record Block(int level, int x, int z) {
        private static final int SIDE = 4;

        static Block holding(TileKey key) {
            return new Block(key.level(), key.x() / SIDE, key.z() / SIDE);
        }

        /** Coarse before fine, and then row by row. */
        public static List<Block> allOf(WorldShape shape) {
            List<Block> all = new ArrayList<>();
            for (int level = shape.rootLevel(); level >= 0; level--) {
                for (int z = 0; z * SIDE < shape.tilesDown(level); z++) {
                    for (int x = 0; x * SIDE < shape.tilesAcross(level); x++) {
                        all.add(new Block(level, x, z));
                    }
                }
            }
            return all;
        }

        public List<TileKey> keys(WorldShape shape) {
            return IntStream.range(0, SIDE * SIDE)
                    .mapToObj(index -> new TileKey(level, x * SIDE + index % SIDE, z * SIDE + index / SIDE))
                    .filter(key -> key.x() < shape.tilesAcross(level) && key.z() < shape.tilesDown(level))
                    .toList();
        }
    }

    /** Whether a bake has written here, though it may not have ended. */
    public boolean exists() {
        return Files.exists(world()) || Files.exists(assets()) || Files.isDirectory(tiles());
    }

    Path world() {
        return path.resolve("world.pack");
    }

    Path assets() {
        return path.resolve("assets.pack");
    }

    private Path tiles() {
        return path.resolve("tiles");
    }

    Path fileOf(Block block) {
        return tiles().resolve(block.level + "_" + block.x + "_" + block.z + ".pack");
    }

    static String entryOf(TileKey key) {
        return "tile " + key.level() + "/" + key.x() + "/" + key.z();
    }

    public PackDraft draft(Block block, long stamp) {
        return new PackDraft(fileOf(block), stamp);
    }

    public PackDraft.Totals writeWorld(
            long stamp, PackedWorld.Settings settings, TileSource world, Collection<Mission> missions) {
        PackDraft draft = new PackDraft(world(), stamp);
        WorldCodec.write(draft, settings, world, missions);
        SoundCodec.write(draft, world.soundscape());
        return draft.finish();
    }

    /**
     * Writes the models and the ground's materials.
     *
     * @param inputs a fingerprint of them all
     * @param isUsed which models can occur. Of the others only the smallest form is kept.
     */
    public PackDraft.Totals writeAssets(
            long stamp, long inputs, AssetSource models, IntPredicate isUsed, Palette palette) {
        PackDraft draft = new PackDraft(assets(), stamp);
        PackedAssets.write(draft, inputs, models, isUsed);
        PaletteCodec.write(draft, inputs, palette);
        return draft.finish();
    }

    /** Deletes the tile packs that a larger world has left here. */
    public void dropOthers(WorldShape shape) {
        Set<Path> own = Block.allOf(shape).stream().map(this::fileOf).collect(Collectors.toSet());
        try (Stream<Path> files = Files.list(Files.createDirectories(tiles()))) {
            for (Path file : files.toList()) {
                if (!own.contains(file)
                        && TILE_PACK.matcher(file.getFileName().toString()).matches()) {
                    Retrying.deleteIfExists(file);
                }
            }
        } catch (IOException e) {
            throw new InputException(tiles(), e);
        }
    }
}
