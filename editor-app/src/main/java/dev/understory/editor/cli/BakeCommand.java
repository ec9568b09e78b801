package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.runtime.gpu.Gpu;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bake", description = "Builds the packs that the player reads. Only what has changed is made again.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class BakeCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Option(names = "--out", required = true, paramLabel = "PACKS", description = "The folder to write.")
    private Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            defaultValue = "1/1",
            description = "Does the I-th of N shares of the work.")
    private String shard;

    @Override
    int run() {
        Shard share = parsed("--shard", shard, Shard::parse);
        loadPlugins(folder);
        Project project = Project.open(folder);
        try (Gpu gpu = openGpu();
                Document document = new Document(gpu, project);
                Bake bake = Baking.begin(document, out, share)) {
            print(bake.run(progress("% baked")));
        }
        return 0;
    }
}
