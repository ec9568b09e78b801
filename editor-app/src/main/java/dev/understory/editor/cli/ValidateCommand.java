package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.runtime.gpu.Gpu;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "validate",
        description = "Lists what is wrong with a world's files and missions. The status is 1 if anything is.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class ValidateCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Option(names = "--replay", description = "Also plays every kept recording.")
    private boolean replays;

    @Override
    public Integer call() {
        Project project = Project.open(folder);
        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            MissionLines.Problems found = MissionLines.problems(document, replays);
            print(found);
            return found.problems().isEmpty() ? 0 : 1;
        }
    }
}
