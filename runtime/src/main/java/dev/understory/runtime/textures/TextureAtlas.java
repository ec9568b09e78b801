package dev.understory.runtime.textures;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Words;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One texture of a fixed size that holds many. Each has its tail there always, and may have a larger form too. */
final class TextureAtlas implements AutoCloseable {
    /** The sides of an atlas are multiples of this. */
    static final int UNIT = 512;

    final GpuTexture texture;
    private final GpuBuffer table;
    private final AtlasAllocator squares;
    private final Map<Integer, AtlasAllocator.Square> tails = new HashMap<>();
    private final int count;
    private final int smallestSide;
    private final Map<Integer, AtlasAllocator.Square> streamed = new HashMap<>();
    private boolean isTableCurrent;

    /** It holds those of the entries that are compressed, or else those that are not. */
    TextureAtlas(Gpu gpu, List<Manifest.TextureEntry> entries, boolean isCompressed, int width, int height) {
        count = entries.size();
        // Smaller levels would blur an impostor's views into each other. A block cannot be divided.
        smallestSide = isCompressed ? 4 : 16;
        int levels =
                1 + Integer.numberOfTrailingZeros((isCompressed ? Integer.highestOneBit(height) : UNIT) / smallestSide);
        GpuTexture made = GpuTexture.plane(gpu, isCompressed ? Format.BC3 : Format.RGBA8, width, height, levels);
        texture = gpu.isSoftware() ? made.smooth() : made.trilinear();
        table = new GpuBuffer(gpu);
        squares = new AtlasAllocator(width, height, UNIT);
        IntStream.range(0, count)
                .filter(index -> entries.get(index).isCompressed() == isCompressed)
                .forEach(index -> tails.put(
                        index,
                        write(
                                squares.take(Manifest.TAIL_SIDE).orElseThrow(),
                                entries.get(index).tail())));
    }

    boolean holds(int index) {
        return tails.containsKey(index);
    }

    private AtlasAllocator.Square write(AtlasAllocator.Square square, Image image) {
        for (int level = 0; square.side() >> level >= smallestSide; level++) {
            texture.write(
                    level,
                    square.x() >> level,
                    square.y() >> level,
                    square.side() >> level,
                    image.levels().get(level));
        }
        return square;
    }

    /** How many texels are not taken by tails. */
    long roomTexels() {
        return (long) texture.width() * texture.height()
                - (long) tails.size() * Manifest.TAIL_SIDE * Manifest.TAIL_SIDE;
    }

    int sideOf(int index) {
        return squareOf(index).side();
    }

    private AtlasAllocator.Square squareOf(int index) {
        return streamed.getOrDefault(index, tails.getOrDefault(index, new AtlasAllocator.Square(0, 0, 0)));
    }

    /** Says whether there was room. If not, the texture stays as it was. */
    boolean put(int index, Image image) {
        Optional<AtlasAllocator.Square> found = squares.take(image.side());
        found.ifPresent(square -> {
            shrink(index, Manifest.TAIL_SIDE);
            streamed.put(index, write(square, image));
            isTableCurrent = false;
        });
        return found.isPresent();
    }

    /** Gives back a texture's levels above a side. Its smaller levels move up in place, so nothing is read again. */
    void shrink(int index, int side) {
        AtlasAllocator.Square old = streamed.get(index);
        if (old == null || old.side() <= side) {
            return;
        }
        isTableCurrent = false;
        if (side <= Manifest.TAIL_SIDE) {
            squares.give(old);
            streamed.remove(index);
            return;
        }
        int dropped = Integer.numberOfTrailingZeros(old.side() / side);
        for (int level = 0; side >> level >= smallestSide; level++) {
            texture.copyLevel(level + dropped, level, old.x(), old.y(), side >> level);
        }
        streamed.put(index, squares.shrink(old, side));
    }

    /** The table of shaders/models/atlas_regions.glsl. */
    GpuBuffer table() {
        if (!isTableCurrent) {
            Words words = new Words();
            IntStream.range(0, count)
                    .mapToObj(this::squareOf)
                    .forEach(square -> words.ints(square.x(), square.y(), square.side(), 0));
            table.set(words.toArray());
            isTableCurrent = true;
        }
        return table;
    }

    @Override
    public void close() {
        texture.close();
        table.close();
    }
}
