package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.Operations;
import dev.understory.editor.operations.ScriptRunner;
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
    int run() {
        loadPlugins(folder);
        Project project = Project.open(folder);
        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            ObjectNode found =
                    new ScriptRunner(document).run(Operations.line("validate").put("replay", replays));
            print(found);
            return found.path("problems").isEmpty() ? 0 : 1;
        }
    }
}
