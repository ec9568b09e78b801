package dev.understory.editor.cli;

import dev.understory.editor.document.AddTexture;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.runtime.gpu.Gpu;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "asset", description = "Adds a ground texture to a world, as a material.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class AssetCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description = "An image. The other maps of its set are found beside it.")
    private Path file;

    @Option(names = "--id", paramLabel = "NAME", description = "Default: from the file's name.")
    private @Nullable String id;

    @Override
    public Integer call() {
        Project project = Project.open(folder);
        AddTexture texture = AddTexture.read(file, id);
        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            document.requireSound();
            GroundLines.Added added = GroundLines.add(document, texture);
            document.save();
            print(added);
        }
        return 0;
    }
}
