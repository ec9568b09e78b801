package dev.understory.procedural.source;

import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.SoundFormat;

/** One of a world's own sounds: the artist's file, as it is. */
public record OwnSound(SoundFormat format, SourceFile file) {
    public SoundAsset asset() {
        return new SoundAsset(format, file.hash(), file::bytes);
    }
}
