package dev.understory.runtime.render.sky;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import java.util.stream.Stream;

/** Marches through the clouds, at a fraction of the picture's size. */
public record CloudPass(AtmospherePass atmosphere, RenderTarget layer) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return scene.cloudCover() > 0;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(
                atmosphere.reads(), atmosphere.cloudReads(), scene.targets().surfaceReads());
    }

    @Override
    public void run(Scene scene) {
        layer.fit(scene.frame(), scene.effects().cloudShrink());
        layer.draw(
                scene,
                DrawState.REPLACE,
                scene.screenProgram("sky/clouds.frag", Variant.PLAIN.with("HAS_WISPS", scene.isThorough()))
                        .ints("steps", scene.effects().cloudSteps()));
    }
}
