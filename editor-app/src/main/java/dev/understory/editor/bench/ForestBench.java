package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** What culling saves, and what a forest costs: all on low at 640 by 360, with the built-in forest. */
record ForestBench(Gpu gpu, BenchSize size) {

    /**
     * A valley that faces a ridge.
     *
     * @param changedPixels the share that occlusion changes; {@code changedAfterCut} in the first frame after a cut
     * @param trianglesRemoved the share that it saves
     */
    record Occlusion(
            double changedPixels,
            double changedAfterCut,
            long trianglesOff,
            long trianglesOn,
            double trianglesRemoved) {}

    record Draws(int instances, int drawCalls) {}

    /** {@code ratio} is the frame's time over that of the {@link TriangleBaseline}. */
    record Cost(double frameMs, double trianglesMs, double ratio, long triangles) {}

    private double sideMetres() {
        return size.pick(4000, 200);
    }

    private WorldPoint place() {
        return new WorldPoint(0.5 * sideMetres(), 0.75 * sideMetres());
    }

    private Frame frame(double height, double yaw, Feature... off) {
        return new Frame(
                new Camera(new Vector3d(place().x(), height, place().z()), yaw, 0),
                size.pick(640, 96),
                size.pick(360, 54),
                Environment.AFTERNOON,
                Set.of(off));
    }

    private Document world(Base base) {
        Document document = Timing.world(gpu, sideMetres(), base, "{}");
        document.execute(new SetUnpainted(new Unpainted("forest", false)));
        return document;
    }

    Occlusion occlusion() {
        int lines = 401;
        float[] heights = new float[lines * lines];
        for (int at = 0; at < heights.length; at++) {
            // Ridges run from west to east, 400 m apart, and the eye is between two.
            double z = 10.0 * Math.floorDiv(at, lines);
            heights[at] = (float)
                    (50 - 30 * Math.cos((z - place().z()) * 2 * Math.PI / 400) + 4 * Math.sin(at % lines * 0.1));
        }
        try (Document document = world(new Base.Imported(new HeightGrid(lines, lines, 10, 10, heights)));
                Renderer renderer = new Renderer(gpu, document.live(), Quality.LOW)) {
            double eye = document.live().heightNear(place()) + 30;
            Frame on = frame(eye, 0);
            Frame off = frame(eye, 0, Feature.OCCLUSION);
            double changed = changedShare(renderer.photograph(off), renderer.photograph(on));
            long trianglesOn = triangles(renderer, on);
            long trianglesOff = triangles(renderer, off);
            // From a view along the valley, whose depth says nothing of this one.
            picture(renderer, frame(eye, Math.PI / 2));
            int[] afterCut = picture(renderer, on);
            picture(renderer, frame(eye, Math.PI / 2, Feature.OCCLUSION));
            double changedAfterCut = changedShare(picture(renderer, off), afterCut);
            return new Occlusion(
                    changed,
                    changedAfterCut,
                    trianglesOff,
                    trianglesOn,
                    FrameTimer.ratio(trianglesOff - trianglesOn, trianglesOff));
        }
    }

    private static int[] picture(Renderer renderer, Frame frame) {
        renderer.draw(frame, 0, false);
        return renderer.present(frame.width(), frame.height(), List.of()).read();
    }

    /** Of the second frame, which redraws no shadow map. */
    private static long triangles(Renderer renderer, Frame frame) {
        renderer.draw(frame, 0, false);
        renderer.draw(frame, 0, false);
        return renderer.stats().triangles();
    }

    private static double changedShare(int[] one, int[] other) {
        return (double) IntStream.range(0, one.length)
                        .filter(at -> one[at] != other[at])
                        .count()
                / one.length;
    }

    /** One view of pines that stand this far apart. */
    Draws draws(double spacingMetres) {
        String biome =
                "{\"layers\": [{\"id\": \"trees\", \"footprint\": 1.5, \"species\": [{\"id\": \"pine\"}], \"spacing\": "
                        + spacingMetres + "}]}";
        try (Document document = Timing.world(gpu, sideMetres(), new Base.Flat(20), biome);
                Renderer renderer = new Renderer(gpu, document.live(), Quality.LOW)) {
            renderer.settle(frame(120, 0));
            triangles(renderer, frame(120, 0));
            return new Draws(renderer.stats().instancesDrawn(), renderer.stats().drawCalls());
        }
    }

    /** At eye height on level ground, with forest to the horizon: the mean of four directions. */
    Cost cost() {
        try (Document document = world(new Base.Flat(20));
                Renderer renderer = new Renderer(gpu, document.live(), Quality.LOW);
                TriangleBaseline baseline = new TriangleBaseline(gpu)) {
            int turns = size.pick(4, 1);
            double[] millis = new double[2];
            long triangles = 0;
            for (int turn = 0; turn < turns; turn++) {
                Frame frame = frame(21.7, 2 * Math.PI * turn / turns);
                renderer.settle(frame);
                double[] these = new FrameTimer(gpu, size).time(FrameTimer.settled(renderer, frame), baseline::draw);
                Arrays.setAll(millis, index -> millis[index] + these[index] / turns);
                triangles += renderer.stats().triangles() / turns;
            }
            return new Cost(
                    Math.rint(millis[0]), Math.rint(millis[1]), FrameTimer.ratio(millis[0], millis[1]), triangles);
        }
    }
}
