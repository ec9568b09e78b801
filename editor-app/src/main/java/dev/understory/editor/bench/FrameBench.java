package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.LayoutEdits;
import dev.understory.procedural.ground.Style;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Settled frames of one meadow, bare and with thousands of decals in view; and then those of the benchmarks of grass, forests, materials and a crowd. */
record FrameBench(
        Gpu gpu, BenchSize size, Path scratch, @Nullable Path tree) {

    private static final String MEADOW = """
            {"ground": [{"material": "dirt"}], "grass": [{"type": "turf", "where": "smooth(noise(20), 0.2, 0.5)"}]}
            """;

    /**
     * @param decalPixels the share of the picture that the decals change
     * @param pageMs to make one page, without decals and with them
     */
    record Result(
            double frameMs,
            double decalsFrameMs,
            double decalsRatio,
            int decals,
            double decalPixels,
            int pages,
            double pageMs,
            double decalsPageMs,
            List<GrassBench.Result> grass,
            ForestBench.Occlusion occlusion,
            List<ForestBench.Draws> draws,
            ForestBench.Cost forest,
            ImportedForestBench.@Nullable Result importedForest,
            MaterialsBench.Result materials,
            CrowdBench.Result crowd,
            String quality,
            String device) {}

    Result run() {
        Quality quality = Quality.suitedTo(gpu);
        ForestBench forest = new ForestBench(gpu, size);
        Frame frame = new Frame(
                Camera.lookingAt(new Vector3d(400, 32, 560), new Vector3d(400, 20, 520)),
                size.pick(1280, 96),
                size.pick(720, 54),
                Environment.AFTERNOON,
                // Decals clear blades, which would flatter them.
                Set.of(Feature.GRASS, Feature.PARTICLES));
        try (Document bare = Timing.world(gpu, size.pick(800, 600), new Base.Flat(20), MEADOW);
                Document strewn = strewn();
                Renderer without = new Renderer(gpu, bare.live(), quality);
                Renderer with = new Renderer(gpu, strewn.live(), quality)) {
            int[] before = without.photograph(frame);
            int[] after = with.photograph(frame);
            long changed = IntStream.range(0, before.length)
                    .filter(at -> Math.abs((before[at] & 255) - (after[at] & 255)) > 12)
                    .count();
            double[] millis =
                    new FrameTimer(gpu, size).time(FrameTimer.settled(without, frame), FrameTimer.settled(with, frame));
            return new Result(
                    millis[0],
                    millis[1],
                    FrameTimer.ratio(millis[1], millis[0]),
                    decals(),
                    Math.round(100.0 * changed / before.length) / 100.0,
                    with.pageStats().resident(),
                    pageMillis(without, frame),
                    pageMillis(with, frame),
                    Stream.of("turf", "tall_grass", "pampas")
                            .limit(size.pick(3, 1))
                            .map(new GrassBench(gpu, size)::run)
                            .toList(),
                    forest.occlusion(),
                    Stream.of(60.0, 15.0, 4.0)
                            .limit(size.pick(3, 1))
                            .map(forest::draws)
                            .toList(),
                    forest.cost(),
                    tree == null ? null : new ImportedForestBench(gpu, size).run(tree),
                    new MaterialsBench(gpu, size, scratch).run(),
                    new CrowdBench(gpu, size).run(),
                    Names.of(quality),
                    gpu.deviceName());
        }
    }

    private int decals() {
        return size.pick(5000, 50);
    }

    private Document strewn() {
        Document document = Timing.world(gpu, size.pick(800, 600), new Base.Flat(20), MEADOW);
        Random random = new Random(1);
        List<String> styles = document.live().ecology().surfaces().styleIds(Style.Kind.DECAL);
        for (int index = 0; index < decals(); index++) {
            double ahead = 15 + 250 * Math.sqrt(random.nextDouble());
            WorldPoint place = new WorldPoint(400 + ahead * random.nextDouble(-0.8, 0.8), 560 - ahead);
            PlacedDecal decal = new PlacedDecal(
                    styles.get(index % styles.size()), place, random.nextDouble(1, 4), random.nextDouble(360));
            document.execute(new LayoutEdits.PutDecal("decal_" + index, decal));
        }
        return document;
    }

    private double pageMillis(Renderer renderer, Frame frame) {
        renderer.forgetCaches();
        int pages = renderer.pageStats().pending();
        double millis = Timing.millis(() -> {
            while (renderer.stream(frame, Long.MAX_VALUE)) {
                gpu.finish();
            }
        });
        return Math.round(100 * millis / pages) / 100.0;
    }
}
