package dev.understory.procedural.image;

import dev.understory.procedural.source.SourceFile;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.io.PlainData;
import java.lang.ref.SoftReference;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An image that is known to be readable. It is decoded only if its facts or its textures are not in the cache. */
public final class SourceImage {
    private static final PlainData<Facts> FORM = new PlainData<>(Facts.class);

    /**
     * What importers need to know of it.
     *
     * @param leastAlpha from 0 to 255
     * @param partialShare of its pixels, those that are neither nearly clear nor nearly opaque
     */
    public record Facts(int width, int height, int leastAlpha, double partialShare, boolean isGrey) {}

    public final long key;
    public final Facts facts;
    private final Supplier<byte[]> bytes;
    private final boolean isColour;
    private SoftReference<@Nullable Pixels> decoded = new SoftReference<>(null);

    /** Throws {@link InputException} if it cannot be decoded. {@code hash} is that of its bytes. */
    public SourceImage(long hash, Supplier<byte[]> bytes, boolean isColour) {
        this.bytes = bytes;
        this.isColour = isColour;
        key = new Digest()
                .addBits(TextureStore.BUILD)
                .addBits(hash)
                .add(isColour ? 1 : 0)
                .value();
        facts = TextureStore.CACHE
                .readBytes(key)
                .map(stored -> FORM.read(stored, 0))
                .orElseGet(this::measure);
    }

    public SourceImage(SourceFile file, boolean isColour) {
        this(file.hash(), file::bytes, isColour);
    }

    private Facts measure() {
        Pixels pixels = pixels();
        int leastAlpha = 255;
        int partial = 0;
        int coloured = 0;
        for (int texel : pixels.texels()) {
            int alpha = texel >>> 24;
            leastAlpha = Math.min(leastAlpha, alpha);
            partial += alpha > 25 && alpha < 230 ? 1 : 0;
            coloured += Math.abs(Pixels.channel(texel, 0) - Pixels.channel(texel, 2)) > 12 ? 1 : 0;
        }
        int count = pixels.texels().length;
        Facts found = new Facts(
                pixels.width(), pixels.height(), leastAlpha, (double) partial / count, coloured < 0.01 * count);
        TextureStore.CACHE.write(key, FORM.bytesOf(found));
        return found;
    }

    public synchronized Pixels pixels() {
        Pixels pixels = Objects.requireNonNullElseGet(decoded.get(), () -> ImageDecoder.decode(bytes.get(), isColour));
        decoded = new SoftReference<>(pixels);
        return pixels;
    }

    public int longestSide() {
        return Math.max(facts.width, facts.height);
    }
}
