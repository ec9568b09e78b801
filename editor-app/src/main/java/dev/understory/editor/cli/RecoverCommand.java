package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Keeper;
import dev.understory.editor.document.Project;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "recover", description = "Applies and saves the edits that a crash left unsaved.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class RecoverCommand extends Subcommand {
    @Parameters(paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Option(names = "--discard", description = "Throws that work away instead.")
    private boolean discards;

    /** {@code files} is how many the work had changed. */
    record Result(boolean recovered, int files, List<String> conflicts) {}

    @Override
    int run() {
        Project project = open(folder);
        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            Keeper keeper = document.keeper();
            keeper.takeCharge(this::tell);
            if (discards) {
                keeper.discardLostWork();
            }
            if (!keeper.hasLostWork()) {
                tell(discards ? "No unsaved work is left." : "There is no unsaved work to recover.");
                print(new Result(false, 0, List.of()));
                return 0;
            }
            if (!keeper.obstacle().isEmpty()) {
                throw new InputException(folder, "nothing is recovered, since " + keeper.obstacle());
            }
            Keeper.Recovered recovered = keeper.recover();
            document.save();
            print(new Result(true, recovered.files(), recovered.conflicts()));
        }
        return 0;
    }
}
