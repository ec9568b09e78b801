package dev.understory.runtime.models;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** One texture of a fixed size that holds every model's. Each has its tail there always, and may have a larger form too. */
final class TextureAtlas implements AutoCloseable {
    /** Down to a sixteenth of the largest square's side and a half of the smallest's. */
    private static final int LEVELS = 6;

    private static final int SMALLEST_SIDE = 16;

    final GpuTexture texture;
    private final GpuBuffer table;
    private final AtlasAllocator squares;
    private final List<AtlasAllocator.Square> tails = new ArrayList<>();
    private final Map<Integer, AtlasAllocator.Square> streamed = new HashMap<>();
    private boolean isTableCurrent;

    TextureAtlas(Gpu gpu, List<Manifest.TextureEntry> entries, int rootsAcross) {
        int side = rootsAcross * AtlasAllocator.ROOT_SIDE;
        GpuTexture made = GpuTexture.plane(gpu, Format.RGBA8, side, side, LEVELS);
        texture = gpu.isSoftware() ? made.smooth() : made.trilinear();
        table = new GpuBuffer(gpu);
        squares = new AtlasAllocator(rootsAcross);
        entries.forEach(
                entry -> tails.add(write(squares.take(Manifest.TAIL_SIDE).orElseThrow(), entry.tail())));
    }

    private AtlasAllocator.Square write(AtlasAllocator.Square square, Image image) {
        for (int level = 0; square.side() >> level >= SMALLEST_SIDE; level++) {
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
        return (long) texture.width() * texture.width() - (long) tails.size() * Manifest.TAIL_SIDE * Manifest.TAIL_SIDE;
    }

    int sideOf(int index) {
        return squareOf(index).side();
    }

    private AtlasAllocator.Square squareOf(int index) {
        return streamed.getOrDefault(index, tails.get(index));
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
        for (int level = 0; side >> level >= SMALLEST_SIDE; level++) {
            texture.copyLevel(level + dropped, level, old.x(), old.y(), side >> level);
        }
        streamed.put(index, squares.shrink(old, side));
    }

    /** The table of shaders/models/atlas_regions.glsl. */
    GpuBuffer table() {
        if (!isTableCurrent) {
            Words words = new Words();
            IntStream.range(0, tails.size())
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
