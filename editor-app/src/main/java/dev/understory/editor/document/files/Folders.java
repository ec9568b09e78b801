package dev.understory.editor.document.files;

import dev.understory.editor.store.ProjectFolder;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.files.Retrying;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** Folder operations whose failures are worded for the user. */
public final class Folders {
    private Folders() {}

    /** The entries in order; none if there is no such folder. */
    public static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    public static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    public static String stem(Path file) {
        return name(file).replaceFirst("\\.[^.]*$", "");
    }

    static void delete(Path file) {
        try {
            Retrying.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    public static void writeText(Path file, String text) {
        AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** A link is removed, and not what it leads to. */
    public static void deleteAll(Path path) {
        if (!Files.isSymbolicLink(path)) {
            list(path).forEach(Folders::deleteAll);
        }
        delete(path);
    }

    /** Without what is personal, git's own folder, and links. */
    public static void copy(Path from, Path to) {
        for (Path entry : list(from)) {
            if (Files.isSymbolicLink(entry)
                    || List.of(ProjectFolder.LOCAL, ".git").contains(name(entry))) {
                continue;
            }
            if (Files.isRegularFile(entry)) {
                AtomicFiles.write(to.resolve(name(entry)), out -> Files.copy(entry, out));
            } else {
                copy(entry, to.resolve(name(entry)));
            }
        }
    }

    /** Parses a JSON file, naming it in any error. */
    public static <T> T readJson(Path file, Function<Fields, T> reader) {
        String text = TextFiles.read(file);
        try {
            return reader.apply(new Fields(Json.parse(text)));
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
