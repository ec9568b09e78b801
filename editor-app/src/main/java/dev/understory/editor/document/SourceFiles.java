package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Keeps each of a project's own biomes and named rules as a text file, and follows changes that others make to them. */
final class SourceFiles {
    private final Path folder;

    /** What the files held when each was last read well or written. */
    private Sources inStep = Sources.NONE;

    /** By path in the project: why a file on disk is not in use. */
    private final SortedMap<String, String> problems = new TreeMap<>();

    SourceFiles(Path folder) {
        this.folder = folder;
    }

    List<String> problems() {
        return List.copyOf(problems.values());
    }

    /** Returns {@code current} with every file that has changed on disk and is sound. The others become problems. */
    Sources reload(Sources current, Consumer<Sources> check) {
        problems.clear();
        Sources disk = read();
        List<SourceName> waiting = new ArrayList<>(differences(inStep, disk));
        waiting.removeIf(name -> problems.containsKey(name.path()));
        Sources accepted = current;
        // Files may need each other, so they are tried together first, and then singly for as long as that helps.
        boolean progressed = true;
        while (progressed && !waiting.isEmpty()) {
            progressed = false;
            List<List<SourceName>> attempts = new ArrayList<>(List.of(List.copyOf(waiting)));
            waiting.forEach(name -> attempts.add(List.of(name)));
            for (List<SourceName> attempt : attempts) {
                Sources candidate = taking(accepted, disk, attempt);
                if (waiting.containsAll(attempt) && passes(candidate, attempt, check)) {
                    accepted = candidate;
                    inStep = taking(inStep, disk, attempt);
                    waiting.removeAll(attempt);
                    progressed = true;
                }
            }
        }
        return accepted;
    }

    private boolean passes(Sources candidate, List<SourceName> changed, Consumer<Sources> check) {
        try {
            check.accept(candidate);
            changed.forEach(name -> problems.remove(name.path()));
            return true;
        } catch (InputException e) {
            String message = String.valueOf(e.getMessage());
            changed.forEach(name -> problems.put(
                    name.path(), message.startsWith(name.path()) ? message : name.path() + " breaks " + message));
            return false;
        }
    }

    private static Sources taking(Sources into, Sources from, List<SourceName> names) {
        Sources result = into;
        for (SourceName name : names) {
            result = result.with(name, from.own().get(name));
        }
        return result;
    }

    private Sources read() {
        SortedMap<SourceName, String> texts = new TreeMap<>();
        for (SourceName.Kind kind : SourceName.Kind.values()) {
            for (Path file : Folders.list(folder.resolve(kind.folder()), kind.extension())) {
                String path = kind.folder() + "/" + Folders.name(file);
                try {
                    texts.put(new SourceName(kind, Folders.stem(file)), TextFiles.read(file));
                } catch (InputException e) {
                    problems.put(path, path + ": " + e.getMessage());
                }
            }
        }
        return new Sources(texts);
    }

    /** The names whose text differs, or that only one of the two has. */
    private static List<SourceName> differences(Sources a, Sources b) {
        return Stream.concat(a.own().keySet().stream(), b.own().keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(a.own().get(name), b.own().get(name)))
                .toList();
    }

    List<SourceName> unsaved(Sources current) {
        return differences(inStep, current);
    }

    void save(Sources current) {
        for (SourceName name : unsaved(current)) {
            Path file = folder.resolve(name.path());
            // Someone's unfinished work in the file is set aside, not overwritten.
            if (problems.containsKey(name.path()) && Files.exists(file)) {
                AtomicFiles.write(folder.resolve(name.path() + ".broken"), out -> Files.copy(file, out));
            }
            String text = current.own().get(name);
            if (text == null) {
                Folders.delete(file);
            } else {
                Folders.writeText(file, text);
            }
            problems.remove(name.path());
            inStep = inStep.with(name, text);
        }
    }
}
