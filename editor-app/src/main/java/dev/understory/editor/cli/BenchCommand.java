package dev.understory.editor.cli;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "bench", description = "Times a fixed piece of work, the GPU's part included.")
@SuppressWarnings("NullAway.Init") // Picocli fills in the fields.
final class BenchCommand extends Subcommand {
    private enum Name {
        FRAME,
        HISTORY,
        REGROW,
        SCULPT,
        STREAM,
        WAKE
    }

    @Parameters(paramLabel = "NAME", description = "frame, history, regrow, sculpt, stream or wake")
    private Name name;

    @Option(names = "--world", paramLabel = "DIR", description = "For stream: the project or the packs to fly over.")
    private @Nullable Path world;

    @Override
    public Integer call() {

        if (world != null && name != Name.STREAM) {
            throw badUsage("--world goes only with stream");
        }
        try (Gpu gpu = openGpu()) {
            print(
                    switch (name) {
                        case FRAME -> new FrameBench(gpu).run();
                        case SCULPT -> new SculptBench(gpu).run();
                        case REGROW -> new RegrowBench(gpu).run();
                        case HISTORY -> new HistoryBench().run(gpu);
                        case WAKE -> new WakeBench().run();
                        case STREAM -> inScratchFolder(folder -> new StreamBench(gpu, folder).run(world));
                    });
        }
        return 0;
    }

    private static <T> T inScratchFolder(Function<Path, T> work) {
        try {
            Path folder = Files.createTempDirectory("understory-bench");
            try {
                return work.apply(folder);
            } finally {
                try (Stream<Path> all = Files.walk(folder)) {
                    all.sorted(Comparator.reverseOrder())
                            .forEach(path -> path.toFile().delete());
                }
            }
        } catch (IOException e) {
            throw new InputException(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
    }
}
