package dev.understory.procedural.layer;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldShape;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The file that holds one layer's blocks within one tile. docs/project-format.md describes it. */
public final class TileFile {
    private static final String TAG = "USTL";

    private TileFile() {}

    /** The file's bytes, or nothing if the layer has nothing in the tile. */
    public static Optional<byte[]> encode(WorldShape shape, Layer layer, TileKey tile) {
        int side = shape.cellsPerTile() / BlockKey.SIDE;
        int[] stored = IntStream.range(0, side * side)
                .filter(index -> layer.keys().contains(blockAt(tile, side, index)))
                .toArray();
        if (stored.length == 0) {
            return Optional.empty();
        }
        float[] samples = new float[stored.length * BlockKey.SAMPLES];
        for (int i = 0; i < stored.length; i++) {
            System.arraycopy(
                    layer.block(blockAt(tile, side, stored[i])), 0, samples, i * BlockKey.SAMPLES, BlockKey.SAMPLES);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ChunkFile.Output out = new ChunkFile.Output(bytes, TAG);
            out.ints(shape.cellsPerTile());
            out.ints(stored);
            out.floats(samples);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Optional.of(bytes.toByteArray());
    }

    public static Map<BlockKey, float[]> read(Path file, WorldShape shape, TileKey tile) {
        int side = shape.cellsPerTile() / BlockKey.SIDE;
        return ChunkFile.read(file, TAG, in -> {
            if (!Arrays.equals(in.ints(), new int[] {shape.cellsPerTile()})) {
                throw new InputException("it was saved with another number of cells per tile than the project has");
            }
            int[] stored = in.ints();
            float[] samples = in.floats();
            if (samples.length != (long) stored.length * BlockKey.SAMPLES
                    || Arrays.stream(stored).anyMatch(index -> index < 0 || index >= side * side)) {
                throw new InputException("it is damaged: its blocks do not fit a tile");
            }
            Map<BlockKey, float[]> blocks = new HashMap<>();
            for (int i = 0; i < stored.length; i++) {
                int first = i * BlockKey.SAMPLES;
                blocks.put(
                        blockAt(tile, side, stored[i]), Arrays.copyOfRange(samples, first, first + BlockKey.SAMPLES));
            }
            return blocks;
        });
    }

    private static BlockKey blockAt(TileKey tile, int side, int index) {
        return new BlockKey(tile.x() * side + index % side, tile.z() * side + index / side);
    }
}
