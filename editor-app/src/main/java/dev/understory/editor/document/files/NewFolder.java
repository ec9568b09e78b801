package dev.understory.editor.document.files;

import dev.understory.runtime.io.InputException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Fills a folder that must be new or empty, and leaves nothing half made. */
public final class NewFolder {
    private NewFolder() {}

    public static void requireVacant(Path folder) {
        if (!Files.exists(folder)) {
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "it is a file; choose a new or empty folder");
        }
        // Hidden files, such as those of a fresh git repository, are no obstacle.
        if (Folders.list(folder).stream().anyMatch(entry -> !Folders.name(entry).startsWith("."))) {
            throw new InputException(folder, "it already exists and is not empty; choose a new or empty folder");
        }
    }

    public static void fill(Path folder, Runnable write) {
        requireVacant(folder);
        boolean existed = Files.exists(folder);
        List<Path> before = Folders.list(folder);
        try {
            write.run();
        } catch (RuntimeException e) {
            Folders.list(folder).stream()
                    .filter(entry -> !before.contains(entry))
                    .forEach(Folders::deleteAll);
            if (!existed && Files.exists(folder)) {
                Folders.deleteAll(folder);
            }
            throw e;
        }
    }
}
