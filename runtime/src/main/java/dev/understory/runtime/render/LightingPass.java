package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Lights the G-buffer with the sun and the sky, and adds the haze of distance. */
record LightingPass(AtmospherePass atmosphere, ShadowPass shadows) implements Pass {
    @Override
    public List<Use> uses(Scene scene) {
        Targets targets = scene.targets();
        return List.of(
                Use.sampled(0, targets.depth),
                Use.sampled(1, targets.albedo),
                Use.sampled(2, targets.normal),
                Use.sampled(3, shadows.maps),
                Use.uniforms(1, atmosphere.daylight),
                Use.uniforms(2, shadows.uniforms),
                Use.target(targets.light));
    }

    @Override
    public void run(Scene scene) {
        String shader = scene.frame().view() == ViewMode.UNLIT ? "lighting/unlit.frag" : "lighting/deferred.frag";
        scene.drawScreen(scene.targets().lighting, DrawState.WHERE_DRAWN, scene.screenProgram(shader));
    }
}
