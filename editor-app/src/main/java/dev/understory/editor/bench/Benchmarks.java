package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Runs the benchmarks. Each returns a record of its figures. A world that is given is not changed; null stands for the sample. */
public final class Benchmarks {
    private final BenchSize size;
    private final Supplier<Gpu> openGpu;
    private final Path scratch;

    private Benchmarks(BenchSize size, Supplier<Gpu> openGpu, Path scratch) {
        this.size = size;
        this.openGpu = openGpu;
        this.scratch = scratch;
    }

    /**
     * Runs the one that {@code chosen} calls, with a scratch folder that is deleted afterwards.
     *
     * @param isTiny whether to do very little, only to show that it runs
     */
    public static Record run(boolean isTiny, Supplier<Gpu> openGpu, Function<Benchmarks, Record> chosen) {
        BenchSize size = isTiny ? BenchSize.TINY : BenchSize.FULL;
        return inScratchFolder(scratch -> chosen.apply(new Benchmarks(size, openGpu, scratch)));
    }

    public Record edit(@Nullable Path world) {
        return new EditBench(Project.copy(orSample(world), scratch.resolve("world")), size).run();
    }

    /** A null {@code tree} stands for the samples' oak, and where that is absent no imported forest is timed. */
    public Record frame(@Nullable Path tree) {
        Path oak = Path.of(System.getProperty("understory.root", "."))
                .resolve(System.getenv().getOrDefault("UNDERSTORY_SAMPLES", "../shared/data"))
                .resolve("../samples/models/oak_1.glb");
        Path chosen = tree == null && Files.isRegularFile(oak) ? oak : tree;
        return withGpu(gpu -> new FrameBench(gpu, size, scratch, chosen).run());
    }

    public Record history() {
        return withGpu(gpu -> new HistoryBench(size).run(gpu));
    }

    /** {@code runLine} runs one line of a script on a document, from its text to the text of its reply. */
    public Record regrow(BiConsumer<Document, String> runLine) {
        return withGpu(gpu -> new RegrowBench(gpu, scratch, size, runLine).run());
    }

    public Record sculpt() {
        return withGpu(gpu -> new SculptBench(gpu, size).run());
    }

    public Record start(@Nullable Path world) {
        return withGpu(gpu -> new StartBench(gpu, size).run(orSample(world)));
    }

    /**
     * Opens a small and a huge world, flies across one, and bakes.
     *
     * @param flown a project or packs; null for a new island
     * @param mainClass the program's entry, which is started again for each world that is opened
     */
    public Record stream(@Nullable Path flown, Class<?> mainClass) {
        return withGpu(gpu -> new StreamBench(gpu, scratch, size, mainClass).run(flown));
    }

    public Record wake() {
        return new WakeBench(size).run();
    }

    private static Path orSample(@Nullable Path world) {
        return Objects.requireNonNullElse(
                world, Path.of(System.getProperty("understory.root", "."), "projects", "island"));
    }

    private Record withGpu(Function<Gpu, Record> work) {
        try (Gpu gpu = openGpu.get()) {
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
