package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Fills what is still empty with sky, sun and clouds. */
record SkyPass(AtmospherePass atmosphere, DetailTextures details) implements Pass {
    @Override
    public List<Use> uses(Scene scene) {
        return List.of(
                Use.sampled(4, atmosphere.sky),
                Use.sampled(5, details.fluids),
                Use.uniforms(1, atmosphere.daylight),
                Use.target(scene.targets().light));
    }

    @Override
    public void run(Scene scene) {
        scene.drawScreen(scene.targets().lighting, DrawState.WHERE_EMPTY, scene.screenProgram("sky/sky.frag"));
    }
}
