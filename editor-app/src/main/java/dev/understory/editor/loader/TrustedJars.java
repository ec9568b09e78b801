package dev.understory.editor.loader;

import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.UserFolders;
import dev.understory.runtime.loader.PluginJar;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the user has answered about running the contents of some jars. The list is the user's, so no project can add to it. */
public record TrustedJars(Path file) {
    public static TrustedJars usual() {
        return new TrustedJars(UserFolders.data().resolve("trusted-plugins.txt"));
    }

    /** Empty if the user has not been asked. */
    public Optional<Boolean> answerFor(PluginJar jar) {
        return lines().filter(line -> line.startsWith(jar.hash()))
                .findFirst()
                .map(line -> line.startsWith(jar.hash() + " trusted "));
    }

    public void answer(PluginJar jar, boolean isTrusted) {
        String own = jar.hash()
                + (isTrusted ? " trusted " : " refused ")
                + jar.name().replaceAll("\\R", " ");
        AtomicFiles.write(
                file,
                Stream.concat(lines().filter(line -> !line.startsWith(jar.hash())), Stream.of(own))
                        .collect(Collectors.joining("\n", "", "\n"))
                        .getBytes(StandardCharsets.UTF_8));
    }

    private Stream<String> lines() {
        return Files.exists(file) ? TextFiles.read(file).lines() : Stream.empty();
    }
}
