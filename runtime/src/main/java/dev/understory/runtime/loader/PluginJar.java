package dev.understory.runtime.loader;

import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/**
 * A plug-in's jar as it was read. What is trusted, loaded and baked are these bytes, whatever becomes of the file.
 *
 * @param hash of its content, in hexadecimal
 */
public record PluginJar(String name, byte[] bytes, String hash) {
    /** Within a project, and within packs. */
    public static final String FOLDER = "plugins";

    /** Those of a project or of packs, in the order of their names. */
    public static List<PluginJar> allIn(Path folder) {
        return filesIn(folder).stream().map(PluginJar::read).toList();
    }

    public static List<Path> filesIn(Path folder) {
        Path plugins = folder.resolve(FOLDER);
        if (!Files.isDirectory(plugins)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(plugins)) {
            return files.filter(file ->
                            String.valueOf(file.getFileName()).matches("(?i)[^.].*\\.jar") && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new InputException(plugins, e);
        }
    }

    private static PluginJar read(Path file) {
        try {
            byte[] bytes = Files.readAllBytes(file);
            return new PluginJar(
                    String.valueOf(file.getFileName()),
                    bytes,
                    HexFormat.of()
                            .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes)));
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
