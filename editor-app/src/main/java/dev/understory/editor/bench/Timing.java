package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.derive.World;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.Terrain;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/** What the benchmarks share. */
final class Timing {
    private Timing() {}

    static double median(int runs, IntConsumer work) {
        return median(IntStream.range(0, runs)
                .mapToDouble(run -> millis(() -> work.accept(run)))
                .toArray());
    }

    static double median(double[] times) {
        Arrays.sort(times);
        return Math.round(times[times.length / 2] * 100) / 100.0;
    }

    static double millis(Runnable work) {
        long start = System.nanoTime();
        work.run();
        return (System.nanoTime() - start) / 1e6;
    }

    static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    /** A world that is never saved, covered by one biome of this definition. */
    static Document world(Gpu gpu, double sideMetres, Base base, String biome) {
        World world = new World(WorldShape.square(sideMetres), 1, new Layers());
        Document document = new Document(
                gpu,
                new Project(Path.of("unsaved-bench"), world, new Terrain(base), new Unpainted("bare", false), null));
        document.execute(new SetSource(SourceName.biome("bench"), biome));
        document.execute(new SetUnpainted(new Unpainted("bench", false)));
        return document;
    }
}
