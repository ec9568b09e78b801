package dev.understory.editor.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.Importers;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.runtime.gpu.Gpu;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "asset",
        description = "Adds a model, a ground texture, a colour grade, a sound, or a folder or zip of them to a world.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class AssetCommand extends Subcommand {
    @Parameters(index = "0", paramLabel = "DIR", description = "The world.")
    private Path folder;

    @Parameters(
            index = "1",
            paramLabel = "FILE",
            description =
                    "A model, a .cube file, an image, a WAV or Ogg Vorbis file, a folder or a zip. The other maps of an image's set are found beside it.")
    private Path file;

    @Option(names = "--id", paramLabel = "NAME", description = "Default: from the file's name.")
    private @Nullable String id;

    @Option(names = "--scale", paramLabel = "FACTOR", description = "For a model: metres in each of its units.")
    private @Nullable Double scale;

    @Override
    int run() {
        Project project = open(folder);

        try (Gpu gpu = Gpu.open();
                Document document = new Document(gpu, project)) {
            document.keeper().takeCharge(this::tell);
            ObjectNode added = add(document);
            // If the save is refused, the command can simply be run again.
            document.keeper().abandon();
            document.save();
            print(added);
        }
        return 0;
    }

    private ObjectNode add(Document document) {
        ObjectNode line = Importers.lineFor(file);
        Optional.ofNullable(id).ifPresent(own -> line.put("id", own));
        Optional.ofNullable(scale).ifPresent(own -> line.put("scale", own));
        ObjectNode reply = new ScriptRunner(document).run(line);
        reply.path("warnings").forEach(warning -> tell("Warning: " + file + ": " + warning.asText()));
        return reply;
    }
}
