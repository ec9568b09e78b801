package dev.understory.editor.cli;

import dev.understory.editor.bench.Benchmarks;
import dev.understory.editor.document.Document;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.text.Json;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Times a fixed piece of work, the GPU's part included.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class BenchCommand extends Subcommand {
    private enum Name {
        EDIT,
        FRAME,
        HISTORY,
        REGROW,
        SCULPT,
        START,
        STREAM,
        WAKE
    }

    @Parameters(paramLabel = "NAME", description = "edit, frame, history, regrow, sculpt, start, stream or wake")
    private Name name;

    @Option(
            names = "--world",
            paramLabel = "DIR",
            description = "For stream, a project or packs; for edit and start, a project. It is not changed.")
    private @Nullable Path world;

    @Option(names = "--tree", paramLabel = "FILE", description = "For frame, a model to time a forest of.")
    private @Nullable Path tree;

    @Option(names = "--tiny", description = "Does very little, to show that it runs.")
    private boolean isTiny;

    @Override
    int run() {
        if (world != null && !Set.of(Name.EDIT, Name.START, Name.STREAM).contains(name)) {
            throw badUsage("--world goes only with edit, start and stream");
        }
        if (tree != null && name != Name.FRAME) {
            throw badUsage("--tree goes only with frame");
        }
        print(Benchmarks.run(isTiny, this::openGpu, this::runNamed));
        return 0;
    }

    private Record runNamed(Benchmarks benchmarks) {
        return switch (name) {
            case EDIT -> benchmarks.edit(world);
            case FRAME -> benchmarks.frame(tree);
            case HISTORY -> benchmarks.history();
            case REGROW -> benchmarks.regrow(BenchCommand::runLine);
            case SCULPT -> benchmarks.sculpt();
            case START -> benchmarks.start(world);
            case STREAM -> benchmarks.stream(world, Main.class);
            case WAKE -> benchmarks.wake();
        };
    }

    /** The reply is written out and dropped, since a script pays for that too. */
    private static void runLine(Document document, String line) {
        Json.line(new ScriptRunner(document).run(Json.parse(line)));
    }
}
