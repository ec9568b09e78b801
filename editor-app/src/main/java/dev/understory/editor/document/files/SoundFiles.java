package dev.understory.editor.document.files;

import dev.understory.editor.store.Content;
import dev.understory.procedural.derive.Design;
import dev.understory.procedural.source.OwnSound;
import dev.understory.procedural.source.SourceFile;
import dev.understory.procedural.text.Names;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.sound.SoundFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps each of a world's own sounds as sounds/ID.wav or sounds/ID.ogg. */
final class SoundFiles implements FileKind {
    private static final String FOLDER = "sounds";

    /** Enough to tell a file's format. */
    private static final int HEAD_BYTES = 512;

    private static String pathOf(String id, SoundFormat format) {
        return FOLDER + "/" + id + "." + format.extension();
    }

    @Override
    public Optional<String> unitOf(String path) {
        return Stream.of(SoundFormat.values())
                .flatMap(format -> FileKind.within(path, "." + format.extension(), FOLDER).stream())
                .findFirst();
    }

    @Override
    public Consumer<DesignBuilder> read(String unit, FileView files) {
        String id = FileKind.stemOf(unit);
        List<SoundFormat> formats = Stream.of(SoundFormat.values())
                .filter(format -> files.has(pathOf(id, format)))
                .toList();
        if (formats.size() > 1) {
            throw new InputException("a WAV and an Ogg file have the same name; remove or rename one of them");
        }
        Optional<OwnSound> sound =
                formats.stream().findFirst().map(format -> read(Names.require("sound", id), format, files));
        return draft -> FileKind.set(draft.sounds, id, sound);
    }

    /** Opening a world decodes no sound. */
    private static OwnSound read(String id, SoundFormat format, FileView files) {
        String path = pathOf(id, format);
        Path file = files.locate(path);
        try (InputStream in = Files.newInputStream(file)) {
            SoundFormat.of(in.readNBytes(HEAD_BYTES));
        } catch (IOException e) {
            throw new InputException(file, e);
        }
        SourceFile source = SourceFile.at(file);
        return new OwnSound(format, files.alters(path) ? source.keep() : source);
    }

    /** Their bytes are kept, since saving may remove them from the disk. */
    @Override
    public Map<String, Content> files(Design design, Design other) {
        Map<String, Content> files = new HashMap<>();
        design.ecology().sources().sounds().forEach((id, sound) -> {
            if (!sound.equals(other.ecology().sources().sounds().get(id))) {
                SourceFile kept = sound.file().keep();
                files.put(pathOf(id, sound.format()), out -> out.write(kept.bytes()));
            }
        });
        return files;
    }
}
