package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Keeper;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "run", description = "Runs an edit script of JSON lines, and answers each with one line.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class RunCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Parameters(index = "1", paramLabel = "SCRIPT", description = "A file, or - for standard input.")
    private Path script;

    @Override
    int run() {
        Project project = open(folder);
        boolean isStandardInput = script.toString().equals("-");
        try (InputStream in = isStandardInput ? System.in : Files.newInputStream(script);
                Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            Keeper keeper = document.keeper();
            keeper.takeCharge(warning -> tell("Warning: " + warning));
            if (!keeper.obstacle().isEmpty()) {
                tell(folder + " is open read-only, since " + keeper.obstacle() + ".");
            }
            if (keeper.hasLostWork()) {
                tell("A crash has left unsaved work in " + folder + "; 'understory recover' brings it back.");
            }
            boolean allWorked = new ScriptRunner(document)
                    .runAll(
                            TextFiles.reader(in),
                            isStandardInput ? "" : script + ", ",
                            this::print,
                            text -> tell("understory: " + text));
            if (document.hasUnsavedWork()) {
                tell("The script ended with unsaved edits; only {\"op\":\"save\"} keeps them.");
            }
            keeper.abandon();
            return allWorked ? 0 : 1;
        } catch (IOException e) {
            throw new InputException(script, e);
        }
    }
}
