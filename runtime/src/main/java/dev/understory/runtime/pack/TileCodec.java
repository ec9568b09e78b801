package dev.understory.runtime.pack;

import dev.understory.runtime.codec.TileMaps;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.GradeShare;
import dev.understory.runtime.world.Habitat;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tile as an entry of a pack. Each map and the instances come out as the words that the GPU takes. */
final class TileCodec {
    private record StoredDecal(int style, @Nullable String road, Decal.End from, Decal.End to) {}

    private record Decals(List<DecalStyle> styles, List<StoredDecal> decals, List<GradeShare> grades) {}

    private TileCodec() {}

    static void write(ChunkFile.Output out, Tile tile, Habitat habitat) throws IOException {
        // First, so that it can be read without the maps.
        Records.write(out, habitat);
        Surfacing surfacing = tile.surfacing();
        TileMaps maps =
                new TileMaps(tile.heights(), tile.relief(), tile.colour(), surfacing.materials(), surfacing.weights());
        out.bytes(maps.encode(surfacing.columns(), TileKey.sideMetres(tile.key().level()) / (surfacing.columns() - 1)));
        out.ints(transposed(tile.instances().words(), Instances.WORDS));
        writeDecals(out, surfacing);
    }

    /** With the grades. */
    static void writeDecals(ChunkFile.Output out, Surfacing surfacing) throws IOException {
        List<DecalStyle> styles =
                surfacing.decals().stream().map(Decal::style).distinct().toList();
        Records.write(
                out,
                new Decals(
                        styles,
                        surfacing.decals().stream()
                                .map(decal -> new StoredDecal(
                                        styles.indexOf(decal.style()), decal.road(), decal.from(), decal.to()))
                                .toList(),
                        surfacing.grades()));
    }

    static Habitat readHabitat(ChunkFile.Input in, boolean isRangeCoded) throws IOException {
        return isRangeCoded ? Records.read(in, Habitat.class) : Habitat.NONE;
    }

    static Tile read(ChunkFile.Input in, WorldShape shape, TileKey key, boolean isRangeCoded) throws IOException {
        readHabitat(in, isRangeCoded);
        int side = shape.cellsPerTile() + 1;
        TileMaps maps = isRangeCoded
                ? TileMaps.decode(in.bytes(), side, TileKey.sideMetres(key.level()) / (side - 1))
                : DeltaCodec.readMaps(in, side);
        int[] columns = in.ints();
        Surfacing surfacing = readSurfacing(in, shape, key, maps.materials(), maps.weights());
        Instances instances = new Instances(transposed(columns, columns.length / Instances.WORDS));
        return new Tile(key, side - 1, maps.heights(), maps.relief(), maps.colour(), surfacing, instances);
    }

    /** Reads what {@link #writeDecals} wrote. */
    static Surfacing readSurfacing(ChunkFile.Input in, WorldShape shape, TileKey key, int[] materials, int[] weights)
            throws IOException {
        Decals stored = Records.read(in, Decals.class);
        List<Decal> decals = stored.decals.stream()
                .map(decal -> new Decal(stored.styles.get(decal.style), decal.road, decal.from, decal.to))
                .toList();
        WorldPoint corner = new WorldPoint(key.bounds().minX(), key.bounds().minZ());
        return new Surfacing(
                corner,
                shape.cellMetres(key.level()),
                shape.cellsPerTile() + 1,
                materials,
                weights,
                decals,
                stored.grades);
    }

    /** Words of one meaning compress better together. */
    private static int[] transposed(int[] words, int width) {
        int[] turned = new int[words.length];
        for (int at = 0; at < words.length; at++) {
            turned[at % width * (words.length / width) + at / width] = words[at];
        }
        return turned;
    }
}
