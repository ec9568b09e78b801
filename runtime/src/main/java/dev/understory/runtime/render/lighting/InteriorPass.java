package dev.understory.runtime.render.lighting;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.shadow.ShadowPass;
import java.util.stream.Stream;

/** Takes the sky away from what lies under a roof. */
public record InteriorPass(ShadowPass shadows) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return shadows.hasRoofs();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        Targets targets = scene.targets();
        return Use.all(
                shadows.reads(),
                Stream.of(
                        Use.sampled(0, targets.depth),
                        Use.sampled(1, targets.normal),
                        Use.sampled(2, targets.normal),
                        Use.target(targets.albedo)));
    }

    @Override
    public void run(Scene scene) {
        scene.drawScreen(
                scene.targets().albedoAlone, DrawState.MULTIPLY, scene.screenProgram("lighting/interior.frag"));
    }
}
