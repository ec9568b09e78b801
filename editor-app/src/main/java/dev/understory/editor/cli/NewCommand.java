package dev.understory.editor.cli;

import dev.understory.editor.document.Project;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Names;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "new", description = "Creates a world.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class NewCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    @Option(names = "--size", required = true, paramLabel = "M", description = "Metres a side, from 50 to 204800.")
    private double sideMetres;

    @Option(
            names = "--template",
            paramLabel = "flat|island|mountains|hills",
            defaultValue = "flat",
            description = "Default: flat.")
    private Template template;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "Default: 1.")
    private long seed;

    record Result(String project, double size, String template, long seed) {}

    @Override
    int run() {
        Project.create(folder, template, sideMetres, seed);
        print(new Result(folder.toString(), sideMetres, Names.of(template), seed));
        return 0;
    }
}
