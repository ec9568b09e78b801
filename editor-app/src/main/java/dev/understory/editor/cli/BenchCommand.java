package dev.understory.editor.cli;

import dev.understory.editor.document.Project;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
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

    @Option(names = "--tiny", description = "Does very little, to show that it runs.")
    private boolean isTiny;

    @Override
    public Integer call() {

        if (world != null && !Set.of(Name.EDIT, Name.START, Name.STREAM).contains(name)) {
            throw badUsage("--world goes only with edit, start and stream");
        }
        BenchSize size = isTiny ? BenchSize.TINY : BenchSize.FULL;
        Path project = Objects.requireNonNullElse(
                world, Path.of(System.getProperty("understory.root", "."), "projects", "island"));
        print(inScratchFolder(scratch -> switch (name) {
            case EDIT -> new EditBench(Project.copy(project, scratch.resolve("world")), size).run();
            case FRAME -> withGpu(gpu -> new FrameBench(gpu, size).run());
            case SCULPT -> withGpu(gpu -> new SculptBench(gpu, size).run());
            case REGROW -> withGpu(gpu -> new RegrowBench(gpu, scratch, size).run());
            case HISTORY -> withGpu(gpu -> new HistoryBench(size).run(gpu));
            case WAKE -> new WakeBench(size).run();
            case START -> withGpu(gpu -> new StartBench(gpu, size).run(project));
            case STREAM -> withGpu(gpu -> new StreamBench(gpu, scratch, size).run(world));
        }));
        return 0;
    }

    private Record withGpu(Function<Gpu, Record> work) {
        try (Gpu gpu = openGpu()) {
            return work.apply(gpu);
        }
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
