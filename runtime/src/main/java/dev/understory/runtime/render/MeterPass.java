package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Measures how bright a new picture is. Its later samples keep that exposure. */
record MeterPass(AtmospherePass atmosphere) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return scene.sample() == 0;
    }

    @Override
    public List<Use> uses(Scene scene) {
        return List.of(Use.sampled(0, scene.targets().light), Use.writes(0, atmosphere.daylight));
    }

    @Override
    public void run(Scene scene) {
        scene.gpu().dispatch(scene.gpu().programs().get("post/meter.comp"), 1, 1);
    }
}
