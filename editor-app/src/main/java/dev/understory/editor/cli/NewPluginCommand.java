package dev.understory.editor.cli;

import dev.understory.editor.document.Project;
import dev.understory.editor.plugin.EditorPlugin;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.world.Component;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.function.UnaryOperator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "new-plugin",
        description = "Writes a Maven project for a plug-in, which 'mvn package' builds against this Understory.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class NewPluginCommand extends Subcommand {
    private static final String SOURCES = "src/main/java/@PACKAGE@/";

    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    record Result(String plugin) {}

    @Override
    int run() {
        Project.requireVacant(folder);
        String words = String.valueOf(folder.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
        String name = words.isEmpty() ? "plugin" : words;
        UnaryOperator<String> fill =
                text -> text.replace("@NAME@", name).replace("@PACKAGE@", "plugin_" + name.replace('-', '_'));
        write(
                "pom.xml",
                fill.apply(template("pom.xml"))
                        .replace("@LIB@", folderOf(Component.class))
                        .replace("@EDITOR@", folderOf(Main.class)));
        write(fill.apply(SOURCES + "Plugin.java"), fill.apply(template("Plugin.java.txt")));
        write(fill.apply(SOURCES + "Hello.java"), fill.apply(template("Hello.java.txt")));
        write("src/main/resources/META-INF/services/" + EditorPlugin.class.getName(), fill.apply("@PACKAGE@.Plugin\n"));
        write("README.md", fill.apply(template("README.md")));
        write(".gitignore", "target/\n");
        print(new Result(folder.toString()));
        return 0;
    }

    private void write(String path, String text) {
        AtomicFiles.write(folder.resolve(path), text.getBytes(StandardCharsets.UTF_8));
    }

    private static String template(String name) {
        try (InputStream in =
                Objects.requireNonNull(NewPluginCommand.class.getResourceAsStream("new-plugin/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The folder of the jar that holds a class, as text in a POM. */
    private static String folderOf(Class<?> type) {
        try {
            Path jar = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());

            return String.valueOf(jar.getParent()).replace("&", "&amp;").replace("<", "&lt;");
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }
}
