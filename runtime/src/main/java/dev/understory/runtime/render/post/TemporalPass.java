package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.pass.View;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Smooths a moving view, by blending each jittered frame with the picture before it. */
public final class TemporalPass implements Pass, AutoCloseable {
    private final RenderTarget current;
    private final RenderTarget history;
    private @Nullable Frame earlier;

    public TemporalPass(Gpu gpu) {
        current = new RenderTarget(gpu, Format.RGBA8);
        history = new RenderTarget(gpu, Format.RGBA8);
    }

    /** At the few frames a second that the lowest quality is for, the picture before is too old to help. */
    public static boolean isOn(Quality quality, Frame frame) {
        return quality != Quality.LOW && frame.shows(Feature.ANTIALIASING);
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return isOn(scene.quality(), scene.frame());
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.sampled(0, scene.targets().depth));
    }

    @Override
    public void run(Scene scene) {
        Targets targets = scene.targets();
        if (history.fit(scene.frame(), 1) && earlier != null && scene.hurried()) {
            current.fit(scene.frame(), 1);
            current.texture().copy(targets.mean);
            scene.gpu()
                    .use(
                            Use.sampled(1, current.texture()),
                            Use.sampled(2, history.texture()),
                            Use.target(targets.mean));
            scene.drawScreen(
                    targets.averaging,
                    DrawState.REPLACE,
                    scene.screenProgram("post/temporal.frag")
                            .matrix("earlierClipFromEye", View.of(earlier, scene.eye()).clip));
        }
        history.texture().copy(targets.mean);
        earlier = scene.frame();
    }

    @Override
    public void close() {
        current.close();
        history.close();
    }
}
