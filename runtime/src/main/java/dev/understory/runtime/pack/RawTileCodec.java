package dev.understory.runtime.pack;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.UserFolders;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldShape;
import java.nio.ByteBuffer;
import java.util.List;

/** A tile as an entry of a {@link DiskCache}. It is four times as large as in a pack, but needs no unpacking. */
@Internal
public final class RawTileCodec {
    private static final String TAG = "USTD";

    private RawTileCodec() {}

    public static byte[] encode(Tile tile) {
        Surfacing surfacing = tile.surfacing();
        List<int[]> arrays = List.of(
                tile.relief(),
                tile.colour(),
                surfacing.materials(),
                surfacing.weights(),
                tile.instances().words());
        byte[] decals = ChunkFile.encode(TAG, out -> TileCodec.writeDecals(out, surfacing));
        int words = 1
                + tile.heights().length
                + arrays.stream().mapToInt(array -> array.length).sum();
        byte[] entry = new byte[Integer.BYTES * words + decals.length];
        ByteBuffer bytes = DiskCache.view(entry);
        bytes.putInt(tile.instances().words().length);
        bytes.asFloatBuffer().put(tile.heights());
        skip(bytes, tile.heights().length);
        for (int[] array : arrays) {
            bytes.asIntBuffer().put(array);
            skip(bytes, array.length);
        }
        bytes.put(decals);
        return entry;
    }

    public static Tile decode(ByteBuffer bytes, WorldShape shape, TileKey key) {
        int instanceWords = bytes.getInt();
        float[] heights = new float[(shape.cellsPerTile() + 1) * (shape.cellsPerTile() + 1)];
        bytes.asFloatBuffer().get(heights);
        skip(bytes, heights.length);
        int[] relief = next(bytes, heights.length);
        int[] colour = next(bytes, heights.length);
        int[] materials = next(bytes, heights.length);
        int[] weights = next(bytes, heights.length);
        Instances instances = new Instances(next(bytes, instanceWords));
        byte[] decals = new byte[bytes.remaining()];
        bytes.get(decals);
        Surfacing surfacing = ChunkFile.decode(
                UserFolders.cache(), decals, TAG, in -> TileCodec.readSurfacing(in, shape, key, materials, weights));
        return new Tile(key, shape.cellsPerTile(), heights, relief, colour, surfacing, instances);
    }

    private static int[] next(ByteBuffer bytes, int count) {
        int[] words = new int[count];
        bytes.asIntBuffer().get(words);
        skip(bytes, count);
        return words;
    }

    private static void skip(ByteBuffer bytes, int words) {
        bytes.position(bytes.position() + Integer.BYTES * words);
    }
}
