package dev.understory.editor.bench;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.player.Player;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.RenderReport;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.stream.StreamStats;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileSource;
import java.util.IntSummaryStatistics;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;

/** A flight from south to north and back, 60 m above the ground, at 640 by 360, streaming as the player does. */
record FlightBench(Gpu gpu, BenchSize size) {
    private static final double STEP_METRES = 20;
    private static final int MOST_STEPS = 300;

    /**
     * @param budgetShare the most that any frame used of any budget
     * @param objectsAtStart buffers and textures in the settled first view; {@code objectsAtEnd} in the same view afterwards
     * @param leakedObjects those that outlive the renderer
     */
    record Result(
            int frames,
            double medianMs,
            double p99Ms,
            double ratio,
            double budgetShare,
            int mostTilesMissing,
            double meanTilesMissing,
            int objectsAtStart,
            int objectsAtEnd,
            int leakedObjects) {}

    Result run(TileSource source) {
        // The first flight compiles shaders, and has the source make what it keeps.
        fly(source, size.pick(25, 2), 0);
        return fly(
                source,
                (int) Math.min(size.pick(MOST_STEPS, 2), 0.7 * source.shape().depthMetres() / STEP_METRES),
                gpu.objectCount());
    }

    private Result fly(TileSource source, int steps, int objectsBefore) {
        double[] millis = new double[2 * steps];
        double share = 0;
        IntSummaryStatistics missing = new IntSummaryStatistics();
        int[] objects = new int[2];
        try (Renderer renderer = new Renderer(gpu, source, Quality.suitedTo(gpu))) {
            Frame first = frame(renderer.ground(), 0, steps);
            objects[0] = objectsIn(renderer, first);
            for (int step = 0; step < millis.length; step++) {
                Frame frame = frame(renderer.ground(), step, steps);
                millis[step] = Timing.millis(() -> {
                    renderer.stream(frame, Player.streamingNanos(gpu));
                    renderer.draw(frame, 0, true);
                    gpu.finish();
                });
                RenderReport report = renderer.report();
                share = Math.max(share, budgetShare(report));
                missing.accept(report.tiles().missing().size());
            }
            objects[1] = objectsIn(renderer, first);
        }
        double median = Timing.median(millis);
        double worst = Math.rint(millis[(int) Math.ceil(0.99 * millis.length) - 1]);
        return new Result(
                millis.length,
                median,
                worst,
                FrameTimer.ratio(worst, median),
                FrameTimer.ratio(share, 1),
                missing.getMax(),
                FrameTimer.ratio(missing.getAverage(), 1),
                objects[0],
                objects[1],
                gpu.objectCount() - objectsBefore);
    }

    /** Less the one buffer of each tile, since tiles that were left behind may stay while there is room. */
    private int objectsIn(Renderer renderer, Frame frame) {
        renderer.settle(frame);
        renderer.draw(frame, 0, false);
        return gpu.objectCount() - renderer.ground().tiles().size();
    }

    private Frame frame(Ground ground, int step, int steps) {
        double x = 0.5 * ground.shape().widthMetres();
        double z = 0.85 * ground.shape().depthMetres() - STEP_METRES * (steps - Math.abs(steps - step));
        double height = Math.max(ground.shape().seaLevelMetres(), ground.heightAt(x, z)) + 60;
        // It turns round in twenty frames.
        double yaw = Math.PI * Math.max(0, Math.min(1, (step - steps + 10) / 20.0));
        return new Frame(
                new Camera(new Vector3d(x, height, z), yaw, -0.15),
                size.pick(640, 96),
                size.pick(360, 54),
                Environment.AFTERNOON,
                Set.of());
    }

    private static double budgetShare(RenderReport report) {
        StreamStats tiles = report.tiles();
        return DoubleStream.of(
                        (double) tiles.used().cpuBytes() / tiles.budget().cpuBytes(),
                        (double) tiles.used().gpuBytes() / tiles.budget().gpuBytes(),
                        (double) report.models().textureBytes()
                                / report.models().textureBudget(),
                        (double) report.models().meshBytes() / report.models().meshBudget())
                .max()
                .orElseThrow();
    }
}
