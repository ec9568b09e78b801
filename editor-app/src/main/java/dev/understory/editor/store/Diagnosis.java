package dev.understory.editor.store;

import dev.understory.procedural.text.TextFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Knows the ways in which version control leaves a file unreadable. */
public final class Diagnosis {
    private static final int MOST_BYTES = 4 << 20;

    private Diagnosis() {}

    public static Optional<String> of(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            List<String> lines =
                    TextFiles.decode(in.readNBytes(MOST_BYTES)).lines().toList();
            if (lines.isEmpty()) {
                return Optional.of("it is empty");
            }
            if (lines.get(0).startsWith("version https://git-lfs")) {
                return Optional.of("it is a Git LFS pointer and not the file itself; run 'git lfs pull'");
            }
            return IntStream.range(0, lines.size())
                    .filter(line -> lines.get(line).startsWith("<<<<<<<"))
                    .mapToObj(line -> "it has git's conflict markers at line " + (line + 1) + "; resolve the conflict")
                    .findFirst();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
