package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.tools.Baking;
import dev.understory.procedural.bake.Bake;
import dev.understory.procedural.bake.Shard;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.gpu.Gpu;
import java.nio.file.Path;
import java.util.List;

/** Bakes two islands, one of four times the other's area, and the larger again after one dab. */
record BakeBench(Gpu gpu, Path scratch, BenchSize size) {
    /** Times leave out the packs that hold no tiles. The heap is the most that was in use at any tenth of the bake. */
    record Run(
            long tiles,
            long nodes,
            long rebuilt,
            double seconds,
            double nodeMs,
            long heapBytes,
            double tileMegabytes) {}

    record Result(Run small, Run large, double nodeTimeRatio, double heapRatio, Run afterDab) {}

    Result run() {
        Run small;
        try (Document document = island("bake-small", size.pick(1600, 100))) {
            // The first compiles shaders.
            bake(document, "warm-packs");
            small = bake(document, "small-packs");
        }
        try (Document document = island("bake-large", size.pick(3200, 200))) {
            Run large = bake(document, "large-packs");
            document.execute(new Stroke(
                    new Brush(new Sculpt.Raise(1), 25, 0.5),
                    PathPoint.evenly(
                            List.of(document.live()
                                    .shape()
                                    .bounds()
                                    .centre()
                                    .moved(-size.pick(100, 0), -size.pick(100, 0))),
                            0.1)));
            return new Result(
                    small,
                    large,
                    FrameTimer.ratio(large.nodeMs, small.nodeMs),
                    FrameTimer.ratio(large.heapBytes, small.heapBytes),
                    bake(document, "large-packs"));
        }
    }

    private Document island(String name, double sideMetres) {
        return new Document(gpu, Project.create(scratch.resolve(name), Template.ISLAND, sideMetres, 5));
    }

    private Run bake(Document document, String name) {
        try (Bake bake = Baking.begin(document, scratch.resolve(name), Shard.WHOLE)) {
            double millis = 0;
            long heap = 0;
            for (int tenth = 1; tenth <= 10; tenth++) {
                long start = System.nanoTime();
                boolean hasMore = true;
                while (hasMore && (tenth == 10 || bake.share() < tenth / 10.0)) {
                    hasMore = bake.step();
                }
                millis += (System.nanoTime() - start) / 1e6;
                heap = Math.max(heap, Timing.heapInUse());
            }
            Bake.Result result = bake.result();
            return new Run(
                    result.tiles(),
                    result.nodes(),
                    result.rebuilt(),
                    FrameTimer.ratio(millis, 1000),
                    FrameTimer.ratio(millis, (double) result.nodes()),
                    heap,
                    FrameTimer.ratio(result.tileBytes() / 1e6, (double) result.tiles()));
        }
    }
}
