package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
/** Keeps each of a project's own biomes and named rules as a text file. */
final class SourceFiles {
    private SourceFiles() {}

    static Sources read(Path folder) {
        SortedMap<SourceName, String> texts = new TreeMap<>();
        for (SourceName.Kind kind : SourceName.Kind.values()) {
            for (Path file : Folders.list(folder.resolve(kind.folder()), kind.extension())) {
                if (!Names.isValid(Folders.stem(file))) {
                    throw new InputException(file, "its name must be lower-case letters, digits and underscores");
                }
                texts.put(new SourceName(kind, Folders.stem(file)), TextFiles.read(file));
            }
        }
        return new Sources(texts);
    }

    /** The names whose text differs, or that only one of the two has. */
    static List<SourceName> differences(Sources a, Sources b) {
        return Stream.concat(a.own().keySet().stream(), b.own().keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(a.own().get(name), b.own().get(name)))
                .toList();
    }

    static void save(Path folder, Sources saved, Sources current) {
        for (SourceName name : differences(saved, current)) {
            String text = current.own().get(name);
            if (text == null) {
                Folders.delete(folder.resolve(name.path()));
            } else {
                Folders.writeText(folder.resolve(name.path()), text);
            }
        }
    }
}
