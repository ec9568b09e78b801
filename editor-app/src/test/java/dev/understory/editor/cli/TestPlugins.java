package dev.understory.editor.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.plugin.EditorPlugin;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.plugin.GamePlugin;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Builds plug-ins' jars with the JDK's compiler. */
public final class TestPlugins {
    private static final Path EXAMPLE = Path.of(System.getProperty("understory.root"), "examples/plugin/src/main");

    private static final String IMPORTS = Stream.of(
                    "editor.checks",
                    "editor.extension",
                    "editor.panel",
                    "editor.plugin",
                    "editor.tools",
                    "procedural.rule",
                    "procedural.text",
                    "runtime.api",
                    "runtime.mission",
                    "runtime.plugin",
                    "runtime.render",
                    "runtime.world")
            .map(name -> "import dev.understory." + name + ".*;")
            .collect(Collectors.joining(
                    "",
                    "import java.util.*; import java.nio.file.Path; import com.fasterxml.jackson.databind.node.ObjectNode;",
                    ""));

    private TestPlugins() {}

    /** Puts the example plug-in into a world. */
    public static Path addExample(Path world) throws IOException {
        Path classes = compile(world, filesIn(EXAMPLE.resolve("java")));
        return pack(world, "desert.jar", classes, EXAMPLE.resolve("resources"));
    }

    /** Puts a plug-in of one class, Both, into a world. The body must have both of its methods "register". */
    public static Path add(Path world, String name, String body) throws IOException {
        Path source = Files.createTempDirectory(world.getParent(), "source").resolve("Both.java");
        Files.writeString(source, IMPORTS + "public class Both implements GamePlugin, EditorPlugin {" + body + "}");
        Path classes = compile(world, List.of(source));
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(GamePlugin.class.getName()), "Both");
        Files.writeString(services.resolve(EditorPlugin.class.getName()), "Both");
        return pack(world, name, classes);
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile).toList();
        }
    }

    private static Path compile(Path world, List<Path> sources) throws IOException {
        Path classes = Files.createTempDirectory(world.getParent(), "classes");
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        String[] arguments = Stream.concat(
                        Stream.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes.toString()),
                        sources.stream().map(Path::toString))
                .toArray(String[]::new);
        int status = ToolProvider.getSystemJavaCompiler().run(null, log, log, arguments);
        assertThat(status).as(log.toString(StandardCharsets.UTF_8)).isZero();
        return classes;
    }

    private static Path pack(Path world, String name, Path... folders) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream out = new JarOutputStream(bytes)) {
            for (Path folder : folders) {
                for (Path file : filesIn(folder)) {
                    out.putNextEntry(
                            new JarEntry(folder.relativize(file).toString().replace('\\', '/')));
                    Files.copy(file, out);
                }
            }
        }
        Path jar = world.resolve("plugins").resolve(name);
        AtomicFiles.write(jar, bytes.toByteArray());
        return jar;
    }
}
