package dev.understory.runtime.render.lighting;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import java.util.stream.Stream;

/** Finds the shadows of grass and small things in the depth buffer. */
public record ContactPass(RenderTarget reaching) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return scene.isThorough()
                && scene.frame().shows(Feature.CONTACT_SHADOWS)
                && scene.frame().shows(Feature.SHADOWS)
                && scene.ranges().clearance() < 70;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return scene.targets().surfaceReads();
    }

    @Override
    public void run(Scene scene) {
        reaching.fit(scene.frame(), 1);
        reaching.draw(
                scene,
                DrawState.REPLACE,
                scene.screenProgram("lighting/contact.frag")
                        .ints("steps", scene.effects().contactSteps()));
    }
}
