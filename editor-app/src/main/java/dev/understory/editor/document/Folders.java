package dev.understory.editor.document;

import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** Folder operations whose failures are worded for the user. */
final class Folders {
    private Folders() {}

    /** The entries in order; none if there is no such folder. */
    static List<Path> list(Path folder) {
        if (!Files.isDirectory(folder)) {
            return List.of();
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw new InputException(folder, e);
        }
    }

    /** The visible files with an extension. */
    static List<Path> list(Path folder, String extension) {
        return list(folder).stream()
                .filter(file -> name(file).endsWith(extension) && !name(file).startsWith("."))
                .toList();
    }

    static String name(Path path) {
        return String.valueOf(path.getFileName());
    }

    static String stem(Path file) {
        return name(file).substring(0, name(file).lastIndexOf('.'));
    }

    static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    static void writeText(Path file, String text) {
        AtomicFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Brings a folder from one set of texts, by their paths, to another. Deletes come last, so a renamed thing is never lost. */
    static void writeChanges(Path folder, Map<String, String> before, Map<String, String> after) {
        after.forEach((path, text) -> {
            if (!text.equals(before.get(path))) {
                writeText(folder.resolve(path), text);
            }
        });
        before.keySet().stream()
                .filter(path -> !after.containsKey(path))
                .map(folder::resolve)
                .forEach(Folders::delete);
    }

    /** Parses a JSON file, naming it in any error. */
    static <T> T readJson(Path file, Function<Fields, T> reader) {
        String text = TextFiles.read(file);
        try {
            return reader.apply(new Fields(Json.parse(text)));
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        }
    }
}
