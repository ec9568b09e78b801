package dev.understory.procedural.layer;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldShape;
import java.nio.FloatBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The file that holds one layer's blocks within one tile. docs/project-format.md describes it.
 *
 * @param blocks those that are not all zero, by their place in the tile, row by row
 */
public record TileFile(int cellsPerTile, SortedMap<Integer, float[]> blocks) {
    private static final String TAG = "USTL";
    static final float[] ZEROS = new float[BlockKey.SAMPLES];

    public static TileFile empty(int cellsPerTile) {
        return new TileFile(cellsPerTile, new TreeMap<>());
    }

    /** As a layer is now. The blocks are shared, since they never change. */
    public static TileFile of(WorldShape shape, Layer layer, TileKey tile) {
        TileFile file = empty(shape.cellsPerTile());
        IntStream.range(0, file.side() * file.side())
                .filter(index -> layer.keys().contains(file.keyAt(tile, index)))
                .forEach(index -> file.blocks.put(index, layer.block(file.keyAt(tile, index))));
        return file;
    }

    /** In blocks. */
    int side() {
        return cellsPerTile / BlockKey.SIDE;
    }

    float[] block(int index) {
        return blocks.getOrDefault(index, ZEROS);
    }

    private BlockKey keyAt(TileKey tile, int index) {
        return new BlockKey(tile.x() * side() + index % side(), tile.z() * side() + index / side());
    }

    /** Its blocks, empty ones too, that a layer has otherwise. */
    public Map<BlockKey, float[]> differences(Layer layer, TileKey tile) {
        return IntStream.range(0, side() * side())
                .boxed()
                .filter(index -> !Arrays.equals(block(index), layer.block(keyAt(tile, index))))
                .collect(Collectors.toMap(index -> keyAt(tile, index), this::block));
    }

    public byte[] bytes() {
        FloatBuffer samples = FloatBuffer.allocate(blocks.size() * BlockKey.SAMPLES);
        blocks.values().forEach(samples::put);
        return ChunkFile.encode(TAG, out -> {
            out.ints(cellsPerTile);
            out.ints(blocks.keySet().stream().mapToInt(Integer::intValue).toArray());
            out.floats(samples.array());
        });
    }

    /** {@code file} only names the bytes in an error. */
    public static TileFile decode(Path file, byte[] bytes) {
        return ChunkFile.decode(file, bytes, TAG, in -> {
            int[] cells = in.ints();
            int[] stored = in.ints();
            float[] samples = in.floats();
            TileFile tile = empty(cells.length == 1 ? cells[0] : 0);
            if ((tile.cellsPerTile != 256 && tile.cellsPerTile != 512)
                    || samples.length != (long) stored.length * BlockKey.SAMPLES
                    || Arrays.stream(stored).anyMatch(index -> index < 0 || index >= tile.side() * tile.side())) {
                throw new InputException("it is damaged: its blocks do not fit a tile");
            }
            for (int at = 0; at < stored.length; at++) {
                tile.blocks.put(
                        stored[at], Arrays.copyOfRange(samples, at * BlockKey.SAMPLES, (at + 1) * BlockKey.SAMPLES));
            }
            return tile;
        });
    }
}
