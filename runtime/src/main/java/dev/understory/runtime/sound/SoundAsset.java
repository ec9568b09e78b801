package dev.understory.runtime.sound;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One of a world's own sound files. Its bytes stay on disk until it is played. Two are equal if their bytes are. */
public final class SoundAsset {
    private final SoundFormat format;
    private final long hash;
    private final Supplier<byte[]> bytes;

    public SoundAsset(SoundFormat format, long hash, Supplier<byte[]> bytes) {
        this.format = format;
        this.hash = hash;
        this.bytes = bytes;
    }

    /** What its file is named as. */
    public SoundFormat format() {
        return format;
    }

    public long hash() {
        return hash;
    }

    /** Throws {@link InputException} if they can no longer be read. */
    public byte[] bytes() {
        return bytes.get();
    }

    /** Throws {@link InputException} if the file is damaged or gone. */
    public Pcm decode() {
        byte[] file = bytes();
        return SoundFormat.of(file).decode(file);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SoundAsset asset && asset.hash == hash && asset.format == format;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(hash);
    }
}
