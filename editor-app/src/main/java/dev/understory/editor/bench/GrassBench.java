package dev.understory.editor.bench;

import dev.understory.editor.document.Document;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.world.Environment;
import java.util.Set;
import org.joml.Vector3d;

/** A level field of one grass at eye height, filling most of the picture, with its blades and without. */
record GrassBench(Gpu gpu, BenchSize size) {
    /** {@code blades} are those of the timed quality. */
    record Result(String type, double offMs, double onMs, double ratio, int blades, int bladesOnHigh) {}

    Result run(String type) {
        Camera camera = Camera.lookingAt(new Vector3d(400, 21.8, 560), new Vector3d(400, 20, 551));
        Frame on = new Frame(camera, size.pick(1280, 96), size.pick(720, 54), Environment.AFTERNOON, Set.of());
        Frame off = new Frame(
                camera, size.pick(1280, 96), size.pick(720, 54), Environment.AFTERNOON, Set.of(Feature.GRASS));
        try (Document field = Timing.world(
                        gpu, size.pick(800, 600), new Base.Flat(20), "{\"grass\": [{\"type\": \"" + type + "\"}]}");
                Renderer with = new Renderer(gpu, field.live(), Quality.suitedTo(gpu));
                Renderer without = new Renderer(gpu, field.live(), Quality.suitedTo(gpu));
                Renderer high = new Renderer(gpu, field.live(), Quality.HIGH)) {
            with.settle(on);
            without.settle(off);
            double[] millis =
                    new FrameTimer(gpu, size).time(FrameTimer.settled(without, off), FrameTimer.settled(with, on));
            high.settle(on);
            high.draw(on, 0, false);
            return new Result(
                    type,
                    millis[0],
                    millis[1],
                    FrameTimer.ratio(millis[1], millis[0]),
                    with.stats().grassBlades(),
                    high.stats().grassBlades());
        }
    }
}
