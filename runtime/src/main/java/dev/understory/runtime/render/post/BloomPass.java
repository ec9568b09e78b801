package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.List;
import java.util.stream.Stream;

/** Blurs the light at several scales, for the glow around what is bright. A resting view's later frames keep it. */
public final class BloomPass implements Pass, AutoCloseable {
    private static final int STEPS = 5;

    private final AtmospherePass atmosphere;
    private final List<RenderTarget> chain;

    public BloomPass(Gpu gpu, AtmospherePass atmosphere) {
        this.atmosphere = atmosphere;
        chain = Stream.generate(() -> new RenderTarget(gpu, Format.RGBA16F))
                .limit(STEPS)
                .toList();
    }

    static boolean shows(Scene scene) {
        return scene.isThorough() && scene.frame().shows(Feature.BLOOM);
    }

    RenderTarget glow() {
        return chain.get(0);
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return shows(scene) && scene.sample() == 0 && !scene.isPartial();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.uniforms(1, atmosphere.daylight));
    }

    @Override
    public void run(Scene scene) {
        // The glow is as wide in a large picture as in a small one.
        int shrink = Math.max(2, scene.frame().height() / 180);
        for (int step = 0; step < STEPS; step++) {
            chain.get(step).fit(scene.frame(), shrink << step);
            scene.gpu()
                    .use(Use.sampled(
                            0,
                            step == 0
                                    ? scene.targets().light
                                    : chain.get(step - 1).texture()));
            chain.get(step)
                    .draw(
                            scene,
                            DrawState.REPLACE,
                            scene.screenProgram("post/downsample.frag").ints("isFirst", step == 0 ? 1 : 0));
        }
        for (int step = STEPS - 2; step >= 0; step--) {
            scene.gpu().use(Use.sampled(0, chain.get(step + 1).texture()));
            chain.get(step).draw(scene, DrawState.OVERLAY, scene.screenProgram("post/upsample.frag"));
        }
    }

    @Override
    public void close() {
        chain.forEach(RenderTarget::close);
    }
}
