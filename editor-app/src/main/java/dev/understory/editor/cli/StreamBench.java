package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.pack.PackedWorld;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Opening a small and a huge world, a flight across one, and baking. */
record StreamBench(Gpu gpu, Path scratch) {
    /**
     * From opening the project's folder.
     *
     * @param settledMs until every tile, page and model of the view is there
     * @param peakBytes the heap that is in use then, and all on the GPU. Neither has shrunk on the way.
     */
    record Start(double squareKilometres, double firstFrameMs, double settledMs, long peakBytes, int tiles) {}

    record Result(
            List<Start> starts,
            double firstFrameRatio,
            double settledRatio,
            double memoryRatio,
            FlightBench.Result flight,
            BakeBench.Result bake,
            String device) {}

    /** {@code flown} is a project or packs; null for a new island of 8 km. */
    Result run(@Nullable Path flown) {
        Path small = Project.create(scratch.resolve("small"), Template.ISLAND, 8_000, 5)
                .folder();
        Path huge = Project.create(scratch.resolve("huge"), Template.ISLAND, 80_000, 5)
                .folder();
        FlightBench.Result flight;
        try (Owner owner = new Owner()) {
            Path folder = Objects.requireNonNullElse(flown, small);
            flight = new FlightBench(gpu)
                    .run(
                            Project.isAt(folder)
                                    ? owner.own(new Document(gpu, Project.open(folder)))
                                            .live()
                                    : new PackedWorld(folder));
        }
        // The first of each compiles shaders.
        List<Start> starts =
                Stream.of(small, huge, small, huge).map(this::start).toList().subList(2, 4);
        return new Result(
                starts,
                FrameTimer.ratio(starts.get(1).firstFrameMs, starts.get(0).firstFrameMs),
                FrameTimer.ratio(starts.get(1).settledMs, starts.get(0).settledMs),
                FrameTimer.ratio(starts.get(1).peakBytes, starts.get(0).peakBytes),
                flight,
                new BakeBench(gpu, scratch).run(),
                gpu.deviceName());
    }

    private Start start(Path folder) {
        long began = System.nanoTime();
        try (Document document = new Document(gpu, Project.open(folder));
                Renderer renderer = new Renderer(gpu, document.live(), Quality.suitedTo(gpu))) {
            WorldShape shape = document.live().shape();
            WorldPoint place = new WorldPoint(0.5 * shape.widthMetres(), 0.72 * shape.depthMetres());
            Vector3d eye = new Vector3d(place.x(), document.live().heightNear(place) + 40, place.z());
            Frame frame = new Frame(new Camera(eye, 0, -0.1), 640, 360, Environment.AFTERNOON, Set.of());
            renderer.stream(frame, 0);
            renderer.draw(frame, 0, true);
            gpu.finish();
            double first = Math.rint((System.nanoTime() - began) / 1e6);
            renderer.settle(frame);
            renderer.draw(frame, 0, false);
            gpu.finish();
            double settled = Math.rint((System.nanoTime() - began) / 1e6);
            return new Start(
                    shape.bounds().area() / 1e6,
                    first,
                    settled,
                    Timing.heapInUse() + gpu.allocatedBytes(),
                    renderer.ground().tiles().size());
        }
    }
}
