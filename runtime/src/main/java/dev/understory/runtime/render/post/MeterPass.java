package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.stream.Stream;

/** Measures how bright a new picture is. A moving view adapts over about a second, and a resting one has adapted. */
public final class MeterPass implements Pass {
    private static final double ADAPTING_SECONDS = 0.6;

    private final AtmospherePass atmosphere;
    private long measuredAt;

    public MeterPass(AtmospherePass atmosphere) {
        this.atmosphere = atmosphere;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.sample() == 0 && !scene.isPartial();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.sampled(0, scene.targets().light), Use.writes(0, atmosphere.daylight));
    }

    @Override
    public void run(Scene scene) {
        long now = System.nanoTime();
        double haste =
                scene.hurried() && measuredAt != 0 ? 1 - Math.exp(-(now - measuredAt) / 1e9 / ADAPTING_SECONDS) : 1;
        measuredAt = now;
        Variant variant = Variant.PLAIN.with("IS_FIXED", !scene.frame().shows(Feature.ADAPTATION));
        scene.gpu()
                .dispatch(scene.gpu().programs().get(variant, "post/meter.comp").floats("haste", haste), 1, 1);
    }
}
