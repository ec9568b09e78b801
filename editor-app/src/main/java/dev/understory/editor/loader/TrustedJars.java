package dev.understory.editor.loader;

import dev.understory.runtime.io.UserFolders;
import java.nio.file.Files;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.loader.PluginJar;
import java.util.stream.Collectors;
import dev.understory.procedural.text.TextFiles;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
/** The contents of the jars that the user has agreed to run. The list is the user's, so no project can add to it. */
public record TrustedJars(Path file) {
    public static TrustedJars usual() {
        return new TrustedJars(UserFolders.data().resolve("trusted-plugins.txt"));
    }

    public boolean holds(PluginJar jar) {
        return lines().anyMatch(line -> line.startsWith(jar.hash()));
    }

    public void add(PluginJar jar) {
        String own = jar.hash() + " " + jar.name().replaceAll("\\R", " ");
        AtomicFiles.write(file, Stream.concat(lines(), Stream.of(own)).collect(Collectors.joining("\n", "", "\n")).getBytes(StandardCharsets.UTF_8));
    }

    private Stream<String> lines() {
        return Files.exists(file) ? TextFiles.read(file).lines() : Stream.empty();
    }
}
