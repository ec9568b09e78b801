package dev.understory.editor.cli;

import dev.understory.editor.ui.EditorLauncher;
import dev.understory.runtime.device.WindowThread;
import dev.understory.runtime.gpu.GpuUnavailableException;
import dev.understory.runtime.io.InputException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ScopeType;

/** The program's entry. Exit status: 0 done, 1 bad input, 2 bad usage. */
@Command(
        name = "understory",
        description = "An open-world editor. With no command, it opens the editor.",
        version = "Understory 0.1.0",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {
            NewCommand.class,
            ImportCommand.class,
            RunCommand.class,
            RenderCommand.class,
            ExportCommand.class,
            AssetCommand.class,
            ValidateCommand.class,
            BakeCommand.class,
            PlayCommand.class,
            RecoverCommand.class,
            GitSetupCommand.class,
            MergeTileCommand.class,
            OpsCommand.class,
            NewPluginCommand.class,
            DoctorCommand.class,
            BenchCommand.class
        })
public final class Main implements Callable<Integer> {
    @Parameters(
            arity = "0..1",
            paramLabel = "DIR",
            description = "The world to open; by default the last one, or the sample.")
    private @Nullable Path folder;

    @Option(
            names = "--trust-plugins",
            scope = ScopeType.INHERIT,
            description = "Loads the jars in the world's plugins folder, which run as any program does.")
    boolean trustsPlugins;

    private Main() {}

    public static void main(String[] args) {
        // AWT only paints and encodes images here, and must not look for a display to do so.
        System.setProperty("java.awt.headless", "true");
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        System.exit(WindowThread.serve(() -> run(out, err, args)));
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setExecutionExceptionHandler((error, command, parsed) -> {
                    if (!(error instanceof InputException || error instanceof GpuUnavailableException)) {
                        throw error;
                    }
                    err.println("understory: " + error.getMessage());
                    return 1;
                })
                .execute(args);
    }

    @Override
    public Integer call() {
        EditorLauncher.launch(folder, trustsPlugins);
        return 0;
    }
}
