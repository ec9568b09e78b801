package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.pack.PackedWorld;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Opening a small and a huge world, a flight across one, and baking. */
record StreamBench(Gpu gpu, Path scratch, BenchSize size, Class<?> mainClass) {

    record Result(
            List<StartBench.Result> starts,
            double firstFrameRatio,
            double settledRatio,
            double memoryRatio,
            FlightBench.Result flight,
            BakeBench.Result bake,
            String device) {}

    /** {@code flown} is a project or packs; null for a new island of 8 km. */
    Result run(@Nullable Path flown) {
        Path small = Project.create(scratch.resolve("small"), Template.ISLAND, size.pick(8_000, 200), 5)
                .folder();
        Path huge = Project.create(scratch.resolve("huge"), Template.ISLAND, size.pick(80_000, 400), 5)
                .folder();
        FlightBench.Result flight;
        try (Owner owner = new Owner()) {
            Path folder = Objects.requireNonNullElse(flown, small);
            flight = new FlightBench(gpu, size)
                    .run(
                            Project.isAt(folder)
                                    ? owner.own(new Document(gpu, Project.open(folder)))
                                            .live()
                                    : new PackedWorld(folder));
        }
        List<StartBench.Result> starts = Stream.of(small, huge)
                .map(folder -> StartBench.inOwnProcess(mainClass, folder, size))
                .toList();
        return new Result(
                starts,
                FrameTimer.ratio(starts.get(1).firstFrameMs(), starts.get(0).firstFrameMs()),
                FrameTimer.ratio(starts.get(1).settledMs(), starts.get(0).settledMs()),
                FrameTimer.ratio(starts.get(1).peakBytes(), starts.get(0).peakBytes()),
                flight,
                new BakeBench(gpu, scratch, size).run(),
                gpu.deviceName());
    }
}
