package dev.understory.procedural.texture;

import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.cache.DiskCache;
import dev.understory.runtime.io.Digest;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** The built-in textures on disk, since painting them takes over a second. */
final class TextureCache {
    private static final int TEXELS = GroundTexture.SIDE * GroundTexture.SIDE;
    private static final DiskCache FILES = DiskCache.named("textures", 100);
    private static final long PAINTERS =
            Digest.ofResources(TextureCache.class, "dev/understory/procedural/texture", "Canvas.class");

    private TextureCache() {}

    static GroundTexture find(String name, Supplier<GroundTexture> paint) {
        long key = new Digest().addBits(PAINTERS).add(name).value();
        return FILES.read(key).map(TextureCache::decode).orElseGet(() -> {
            GroundTexture texture = paint.get();
            FILES.write(key, encode(texture));
            return texture;
        });
    }

    private static byte[] encode(GroundTexture texture) {
        // Mip levels add a third.
        byte[] entry = new byte[2 * Integer.BYTES * (4 * TEXELS / 3)];
        IntBuffer words = DiskCache.view(entry).asIntBuffer();
        texture.colour().levels().forEach(words::put);
        texture.surface().levels().forEach(words::put);
        return entry;
    }

    private static GroundTexture decode(ByteBuffer bytes) {
        IntBuffer words = bytes.asIntBuffer();
        return new GroundTexture(nextImage(words), nextImage(words));
    }

    private static Image nextImage(IntBuffer words) {
        List<int[]> levels = new ArrayList<>();
        for (int side = GroundTexture.SIDE; side >= 1; side /= 2) {
            int[] level = new int[side * side];
            words.get(level);
            levels.add(level);
        }
        return new Image(GroundTexture.SIDE, levels);
    }
}
