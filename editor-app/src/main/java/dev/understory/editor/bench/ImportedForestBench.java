package dev.understory.editor.bench;

import dev.understory.editor.document.AddModel;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.SetSource;
import dev.understory.editor.document.SetUnpainted;
import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.nio.file.Path;
import java.util.Set;
import org.joml.Vector3d;

/** A forest of one imported tree beside the built-in forest, on low at 640 by 360. */
record ImportedForestBench(Gpu gpu, BenchSize size) {
    /** Gives over 20,000 of the samples' oak in the view from the air. */
    private static final double SPACING_METRES = 5;

    /** {@code ratio} is the imported forest's time over the built-in one's. The instances are those drawn. */
    record View(int instances, int builtInInstances, double frameMs, double builtInMs, double ratio, int drawCalls) {}

    record Result(String tree, View atEyeHeight, View fromTheAir) {}

    Result run(Path tree) {
        double side = size.pick(4000, 200);
        try (Document builtIn = Timing.world(gpu, side, new Base.Flat(20), "{}");
                Document own = Timing.world(gpu, side, new Base.Flat(20), "{}")) {
            builtIn.execute(new SetUnpainted(new Unpainted("forest", false)));
            own.execute(AddModel.read(tree, "own_tree", null));
            own.execute(new SetSource(
                    SourceName.biome("bench"),
                    "{\"layers\": [{\"id\": \"trees\", \"footprint\": 1.5, \"species\": [{\"id\": \"own_tree\"}],  \"spacing\": "
                            + SPACING_METRES + "}]}"));
            try (Renderer peer = new Renderer(gpu, builtIn.live(), Quality.LOW);
                    Renderer subject = new Renderer(gpu, own.live(), Quality.LOW)) {
                return new Result(
                        String.valueOf(tree.getFileName()),
                        compare(subject, peer, new Vector3d(side / 2, 21.7, 0.75 * side)),
                        compare(subject, peer, new Vector3d(side / 2, 120, 0.75 * side)));
            }
        }
    }

    /** With no blades of grass, which only the built-in forest has. */
    private View compare(Renderer subject, Renderer peer, Vector3d eye) {
        Frame frame = new Frame(
                new Camera(eye, 0, 0),
                size.pick(640, 96),
                size.pick(360, 54),
                Environment.AFTERNOON,
                Set.of(Feature.GRASS));
        subject.settle(frame);
        peer.settle(frame);
        double[] millis =
                new FrameTimer(gpu, size).time(FrameTimer.settled(subject, frame), FrameTimer.settled(peer, frame));
        return new View(
                subject.stats().instancesDrawn(),
                peer.stats().instancesDrawn(),
                millis[0],
                millis[1],
                FrameTimer.ratio(millis[0], millis[1]),
                subject.stats().drawCalls());
    }
}
