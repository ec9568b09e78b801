package dev.understory.editor.cli;

import dev.understory.editor.store.Content;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "git-setup",
        description =
                "Registers the merge driver for tile files in the git repository that holds a world. Run it once in each clone.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class GitSetupCommand extends Subcommand {
    private static final String DRIVER = "understory-tile";
    private static final String ATTRIBUTE = "*.tile -text -diff merge=" + DRIVER;

    @Parameters(paramLabel = "DIR", description = "The world.")
    private Path folder;

    record Result(String driver, String attributes) {}

    /** The attribute goes in the clone's own file, as the driver must, so it holds on every branch. */
    @Override
    int run() {
        if (!Files.isDirectory(folder)) {
            throw new InputException(folder, "no such folder");
        }
        Path attributes = folder.resolve(git("rev-parse", "--git-path", "info/attributes"))
                .toAbsolutePath()
                .normalize();
        String driver = launcher()
                        .map(word -> "'"
                                + word.replace('\\', '/').replace("'", "'\\''").replace("%", "%%") + "'")
                        .collect(Collectors.joining(" "))
                + " merge-tile %O %A %B %P";
        git("config", "merge." + DRIVER + ".name", "Understory's three-way merge of tiles");
        git("config", "merge." + DRIVER + ".driver", driver);
        String text = Files.exists(attributes) ? TextFiles.read(attributes) : "";
        if (text.lines().noneMatch(ATTRIBUTE::equals)) {
            AtomicFiles.write(
                    attributes,
                    Content.ofText(text + (text.isEmpty() || text.endsWith("\n") ? "" : "\n") + ATTRIBUTE + "\n"));
        }
        print(new Result(driver, attributes.toString()));
        return 0;
    }

    /** The launcher that started this, or else Java itself. */
    private static Stream<String> launcher() {
        String script = System.getProperty("understory.launcher");
        return script != null
                ? Stream.of(script)
                : Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName());
    }

    private String git(String... arguments) {
        try {
            Process git = new ProcessBuilder(Stream.concat(Stream.of("git"), Stream.of(arguments))
                            .toList())
                    .directory(folder.toFile())
                    .start();
            String output = new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            String errors = new String(git.getErrorStream().readAllBytes(), StandardCharsets.UTF_8).strip();
            if (git.onExit().join().exitValue() != 0) {
                throw new InputException(
                        folder, "git refused; if it is in no git repository, run 'git init' first. It said: " + errors);
            }
            return output;
        } catch (IOException e) {
            throw new InputException("git could not be run: " + e.getMessage());
        }
    }
}
