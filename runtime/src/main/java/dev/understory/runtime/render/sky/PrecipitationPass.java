package dev.understory.runtime.render.sky;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.world.Environment;
import java.util.stream.Stream;

/** Draws falling rain or snow. */
public record PrecipitationPass(AtmospherePass atmosphere, ShadowPass shadows) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        Environment.Weather weather = scene.frame().environment().weather();
        return scene.frame().view() == ViewMode.LIT
                && scene.frame().shows(Feature.WEATHER)
                && (weather == Environment.Weather.RAIN || weather == Environment.Weather.SNOW);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(atmosphere.reads(), shadows.reads(), Stream.of(Use.target(scene.targets().light)));
    }

    @Override
    public void run(Scene scene) {
        scene.bind(scene.targets().lighting);
        DrawState.TRANSLUCENT.apply();
        Program program = scene.gpu()
                .programs()
                .get("weather/precipitation.vert", "particles/speck.frag")
                .matrix("clipFromEye", scene.cameraView().clip)
                .ints("snows", scene.frame().environment().weather() == Environment.Weather.SNOW ? 1 : 0);
        scene.gpu().drawGenerated(program, GL_TRIANGLES, 3 * scene.effects().drops());
        scene.tally().add(scene.effects().drops());
    }
}
