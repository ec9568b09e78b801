package dev.understory.editor.document;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.files.Folders;
import dev.understory.editor.document.files.ProjectFile;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.io.UserFolders;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The projects that this user opened last, newest first. */
public final class RecentWorlds {
    private static final int MOST = 10;

    private RecentWorlds() {}

    /** Those that still exist. */
    public static List<Path> list() {
        try {
            return Folders.readJson(file(), fields -> fields.texts("recent")).stream()
                    .map(Path::of)
                    .filter(folder -> Files.exists(folder.resolve(ProjectFile.NAME)))
                    .toList();
        } catch (InputException | InvalidPathException absentOrBroken) {
            return List.of();
        }
    }

    /** Puts a project first, and returns the list. Failing to store it must not keep a world from opening. */
    public static List<Path> add(Path folder) {
        List<Path> recent = Stream.concat(Stream.of(folder.toAbsolutePath().normalize()), list().stream())
                .distinct()
                .limit(MOST)
                .toList();
        ObjectNode json = Json.object();
        recent.stream().map(Path::toString).forEach(json.putArray("recent")::add);
        try {
            Folders.writeText(file(), Json.pretty(json));
        } catch (InputException e) {
            System.err.println("The list of recent worlds was not stored: " + e.getMessage());
        }
        return recent;
    }

    /** The world to open when none is named: the last one, or the first time a personal copy of the sample. */
    public static Path usual() {
        return list().stream().findFirst().orElseGet(RecentWorlds::sample);
    }

    /** The user's own copy of projects/island, made when it is first asked for. */
    public static Path sample() {
        Path copy = UserFolders.data().resolve("worlds").resolve("island");
        if (!Files.exists(copy.resolve(ProjectFile.NAME))) {
            Path original = Path.of(System.getProperty("understory.root", "."), "projects", "island");
            Project.copy(original, copy);
        }
        return copy;
    }

    private static Path file() {
        return UserFolders.data().resolve("recent.json");
    }
}
