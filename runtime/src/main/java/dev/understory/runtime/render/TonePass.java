package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Applies the tone curve and averages the frame into the picture, which smooths edges while the view rests. */
record TonePass(AtmospherePass atmosphere) implements Pass {
    @Override
    public List<Use> uses(Scene scene) {
        return List.of(
                Use.sampled(0, scene.targets().light),
                Use.uniforms(1, atmosphere.daylight),
                Use.target(scene.targets().mean));
    }

    @Override
    public void run(Scene scene) {
        DrawState state = scene.sample() == 0 ? DrawState.REPLACE : DrawState.OVERLAY;
        scene.drawScreen(scene.targets().averaging, state, scene.screenProgram("post/tone.frag"));
    }
}
