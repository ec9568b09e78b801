package dev.understory.procedural.image;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.Digest;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Compressed textures in the user's cache. Each large level is an entry of its own, so that a small form is a small read. */
public final class TextureStore {
    /** Another build may make other textures. */
    public static final long BUILD =
            Digest.ofResources(TextureStore.class, "dev/understory/procedural/image", "TextureStore.class");

    public static final DiskCache CACHE = DiskCache.named("imports", 20_000);
    /** The levels up to this side share an entry. */
    private static final int SHARED_SIDE = 128;

    private TextureStore() {}

    /**
     * A texture's BC3 levels from {@code side} texels down.
     *
     * @param maker gives all of its levels uncompressed, if the cache lacks them
     */
    public static Image read(long key, int side, Supplier<List<int[]>> maker) {
        List<int[]> levels = stored(key, side).orElseGet(() -> store(key, maker.get()));
        return new Image(
                side, levels.stream().filter(blocks -> sideOf(blocks) <= side).toList());
    }

    private static int sideOf(int[] blocks) {
        return 2 * (int) Math.sqrt(blocks.length);
    }

    private static long entryOf(long key, int side) {
        return new Digest().addBits(key).add(Math.max(side, SHARED_SIDE)).value();
    }

    private static Optional<List<int[]>> stored(long key, int side) {
        List<int[]> levels = new ArrayList<>();
        for (int wanted = Math.max(side, SHARED_SIDE); wanted >= SHARED_SIDE; wanted /= 2) {
            Optional<IntBuffer> entry = CACHE.read(entryOf(key, wanted)).map(ByteBuffer::asIntBuffer);
            if (entry.isEmpty()) {
                return Optional.empty();
            }
            while (entry.get().hasRemaining()) {
                int[] blocks = new int[entry.get().get()];
                entry.get().get(blocks);
                levels.add(blocks);
            }
        }
        return Optional.of(levels);
    }

    private static List<int[]> store(long key, List<int[]> plain) {
        List<int[]> levels = plain.stream()
                .map(texels -> Bc3.compress((int) Math.sqrt(texels.length), texels))
                .toList();
        levels.stream()
                .collect(Collectors.groupingBy(blocks -> entryOf(key, sideOf(blocks))))
                .forEach((entry, own) -> {
                    byte[] bytes = new byte
                            [Integer.BYTES
                                    * own.stream()
                                            .mapToInt(blocks -> 1 + blocks.length)
                                            .sum()];
                    IntBuffer words = DiskCache.view(bytes).asIntBuffer();
                    own.forEach(blocks -> words.put(blocks.length).put(blocks));
                    CACHE.write(entry, bytes);
                });
        return levels;
    }
}
