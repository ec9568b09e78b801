package dev.understory.procedural.source;

import dev.understory.runtime.io.InputException;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A temporary folder that goes when the program ends. */
public final class Scratch {
    private static @Nullable Path folder;

    private Scratch() {}

    private static synchronized Path folder() {
        if (folder == null) {
            try {
                folder = Files.createTempDirectory("understory-sources");
            } catch (IOException e) {
                throw new InputException(Path.of(System.getProperty("java.io.tmpdir")), e);
            }
            Path made = folder;
            Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(made)));
        }
        return folder;
    }

    static Path fileFor(long hash) {
        return folder().resolve(Long.toHexString(hash));
    }

    /** A name in it that nothing has. */
    public static Path freshPath() {
        return folder().resolve(UUID.randomUUID().toString());
    }

    /** The file appears whole, or not at all. */
    public static void write(Path file, byte[] bytes) {
        try {
            Files.move(Files.write(freshPath(), bytes), file, StandardCopyOption.REPLACE_EXISTING);
        } catch (IOException e) {
            throw new InputException(file, e);
        }
    }

    /** With all that it holds, as far as that can be done. */
    public static void delete(Path path) {
        try (Stream<Path> all = Files.walk(path)) {
            all.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
        } catch (IOException | UncheckedIOException leftToTheSystem) {
            // It is in the temporary folder.
        }
    }
}
