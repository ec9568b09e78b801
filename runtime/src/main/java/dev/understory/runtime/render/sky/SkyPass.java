package dev.understory.runtime.render.sky;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.world.Almanac;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4f;

/** Fills what is still empty with the sky, what shines in it, and the clouds. */
public record SkyPass(AtmospherePass atmosphere, CloudPass clouds) implements Pass {
    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(atmosphere.reads(), clouds.layer().sampled(1), Stream.of(Use.target(scene.targets().light)));
    }

    @Override
    public void run(Scene scene) {
        Almanac almanac = scene.frame().environment().almanac();
        Variant variant = Variant.PLAIN
                .with("HAS_CLOUDS", clouds.isNeeded(scene))
                .with("SHOWS_MOON", almanac.moon().y > -0.02)
                .with("SHOWS_STARS", almanac.sun().y < 0);
        Program program = scene.screenProgram("sky/sky.frag", variant)
                .matrix("starsFromWorld", new Matrix4f(new Matrix4d(almanac.starsFromWorld())));
        scene.drawScreen(scene.targets().lighting, DrawState.WHERE_EMPTY, program);
    }
}
