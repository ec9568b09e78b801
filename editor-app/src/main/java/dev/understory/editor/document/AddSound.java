package dev.understory.editor.document;

import dev.understory.editor.document.files.Folders;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.source.OwnSound;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.Pcm;
import dev.understory.runtime.sound.SoundFormat;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Adds a sound, or replaces its namesake. */
@Internal
public record AddSound(String id, OwnSound sound, double seconds, int channels, int framesPerSecond)
        implements DesignCommand {
    /** With the formats that are refused, so that the error names them as sounds. */
    private static final Set<String> EXTENSIONS =
            Set.of("wav", "wave", "ogg", "oga", "opus", "mp3", "flac", "aif", "aiff", "m4a", "aac", "wma");

    public static boolean looksLikeOne(Path file) {
        return EXTENSIONS.contains(SourceFolder.extensionOf(file.toString()));
    }

    /** Decodes all of it, to refuse one that is damaged. A null id takes the file's name. */
    public static AddSound read(Path file, @Nullable String id) {
        String name = Names.require("sound", id == null ? idFor(file) : id);
        SourceFile source = SourceFile.at(file);
        byte[] bytes = source.bytes();
        try {
            SoundFormat format = SoundFormat.of(bytes);
            Pcm decoded = format.decode(bytes);
            return new AddSound(
                    name,
                    new OwnSound(format, source.keep()),
                    decoded.seconds(),
                    decoded.channels(),
                    decoded.framesPerSecond());
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }

    private static String idFor(Path file) {
        String stem = Folders.stem(file);
        String plain = Normalizer.normalize(stem, Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        String tidy = plain.matches("[a-z].*") ? plain : plain.isEmpty() ? "sound" : "sound_" + plain;
        return tidy.substring(0, Math.min(40, tidy.length())) + Names.tagOf(stem);
    }

    public AddSound named(String other) {
        return new AddSound(Names.require("sound", other), sound, seconds, channels, framesPerSecond);
    }

    /** Brings a built-in namesake back. */
    public record Remove(String id) implements DesignCommand {
        @Override
        public String label() {
            return "Remove sound " + id;
        }

        @Override
        public Design applyTo(LiveWorld live) {
            Map<String, OwnSound> sounds =
                    new HashMap<>(live.ecology().sources().sounds());
            if (sounds.remove(id) == null) {
                throw sounds.isEmpty()
                        ? new InputException("the world has no sounds of its own")
                        : Names.unknown("imported sound", id, new TreeSet<>(sounds.keySet()));
            }
            return live.design().with(live.ecology().sources().withSounds(sounds));
        }
    }

    @Override
    public String label() {
        return "Add sound " + id;
    }

    @Override
    public Design applyTo(LiveWorld live) {
        Map<String, OwnSound> sounds = new HashMap<>(live.ecology().sources().sounds());
        sounds.put(id, sound);
        return live.design().with(live.ecology().sources().withSounds(sounds));
    }
}
