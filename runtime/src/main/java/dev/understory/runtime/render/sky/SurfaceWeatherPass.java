package dev.understory.runtime.render.sky;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.world.Environment;
import java.util.stream.Stream;

/** Lays water, snow and dust on the G-buffer, from copies of it. */
public record SurfaceWeatherPass(
        AtmospherePass atmosphere, ShadowPass shadows, RenderTarget albedo, RenderTarget normal) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return !scene.lying().equals(Environment.Coating.NONE);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(atmosphere.reads(), shadows.reads(), Stream.of(Use.sampled(0, scene.targets().depth)));
    }

    @Override
    public void run(Scene scene) {
        Targets targets = scene.targets();
        albedo.fit(scene.frame(), 1);
        normal.fit(scene.frame(), 1);
        albedo.texture().copy(targets.albedo, scene.region());
        normal.texture().copy(targets.normal, scene.region());
        scene.gpu()
                .use(
                        Use.sampled(1, albedo.texture()),
                        Use.sampled(2, normal.texture()),
                        Use.target(targets.albedo),
                        Use.target(targets.normal));
        scene.drawScreen(
                targets.surfaces,
                DrawState.WHERE_DRAWN,
                scene.screenProgram("weather/surface.frag", Variant.PLAIN.with("HAS_ROOFS", shadows.hasRoofs())));
    }
}
