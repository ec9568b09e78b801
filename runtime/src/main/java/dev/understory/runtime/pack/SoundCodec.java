package dev.understory.runtime.pack;

import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.Digest;
import dev.understory.runtime.sound.AmbientSound;
import dev.understory.runtime.sound.SoundAsset;
import dev.understory.runtime.sound.SoundFormat;
import dev.understory.runtime.sound.Soundscape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The entries of world.pack that hold its soundscape, and its own sound files as they are. */
final class SoundCodec {
    private static final String SOUNDSCAPE = "soundscape";
    private static final String FILE = "sound ";

    private record FileFacts(String id, SoundFormat format, long hash) {}

    private record Stored(
            List<FileFacts> files, List<String> footsteps, SortedMap<String, List<AmbientSound>> biomes) {}

    private SoundCodec() {}

    static void write(PackDraft draft, Soundscape sounds) {
        if (sounds.equals(Soundscape.BUILT_IN)) {
            return;
        }
        List<FileFacts> files = new ArrayList<>();
        new TreeMap<>(sounds.own()).forEach((id, asset) -> {
            files.add(new FileFacts(id, asset.format(), asset.hash()));
            draft.add(FILE + id, asset.hash(), out -> out.bytes(asset.bytes()));
        });
        byte[] stored = Records.bytesOf(new Stored(files, sounds.footsteps(), new TreeMap<>(sounds.biomes())));
        draft.add(SOUNDSCAPE, new Digest().add(stored).value(), out -> out.bytes(stored));
    }

    /** A file is read when it is first played. */
    static Soundscape read(PackFile pack) {
        if (pack.find(SOUNDSCAPE).isEmpty()) {
            return Soundscape.BUILT_IN;
        }
        Stored stored = pack.read(SOUNDSCAPE, in -> Records.read(in, Stored.class));
        Map<String, SoundAsset> own = new HashMap<>();
        stored.files.forEach(file -> own.put(
                file.id,
                new SoundAsset(file.format, file.hash, () -> pack.read(FILE + file.id, ChunkFile.Input::bytes))));
        return new Soundscape(own, stored.footsteps, stored.biomes);
    }
}
