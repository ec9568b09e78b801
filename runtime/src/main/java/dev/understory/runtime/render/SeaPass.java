package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Lays the sea, an endless plane, over the lit sea bed. */
record SeaPass(AtmospherePass atmosphere, ShadowPass shadows, DetailTextures details) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.SEA)
                && scene.eye().y() > scene.ground().shape().seaLevelMetres();
    }

    @Override
    public List<Use> uses(Scene scene) {
        return List.of(
                Use.sampled(0, scene.targets().depth),
                Use.sampled(3, shadows.maps),
                Use.sampled(4, atmosphere.sky),
                Use.sampled(5, details.fluids),
                Use.uniforms(1, atmosphere.daylight),
                Use.uniforms(2, shadows.uniforms),
                Use.target(scene.targets().light));
    }

    @Override
    public void run(Scene scene) {
        Program program = scene.gpu().programs().get("water/sea.vert", "water/sea.frag");
        scene.drawScreen(scene.targets().lighting, DrawState.TRANSLUCENT, program);
    }
}
