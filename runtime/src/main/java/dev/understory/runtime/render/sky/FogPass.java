package dev.understory.runtime.render.sky;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.HeightRange;
import java.util.stream.Stream;

/** Veils the picture with mist and fog. Above the lowest quality it first finds where the sun reaches them, which gives shafts. */
public record FogPass(AtmospherePass atmosphere, ShadowPass shadows, RenderTarget shafts) implements Pass {
    private static final double THICKEST_MIST_PER_METRE = 0.03;

    /** The densities of the two layers at the eye, and the inverses of the heights over which they thin. */
    public static double[] layers(Scene scene) {
        Environment environment = scene.frame().environment();
        HeightRange heights = scene.ground().rootRange();
        double base = Math.max(heights.lowest(), scene.ground().shape().seaLevelMetres());
        double above = Math.max(0, scene.eye().y() - base);
        double mistMetres = environment.air().mistMetres();
        // The weather reaches the peaks too.
        double fogMetres = Math.max(350, 0.6 * (heights.highest() - base));
        double shown = scene.frame().shows(Feature.FOG) ? 1 : 0;
        // Far above a layer, a float could not hold its density.
        mistMetres = Math.max(mistMetres, above / 11);
        fogMetres = Math.max(fogMetres, above / 11);
        return new double[] {
            shown
                    * THICKEST_MIST_PER_METRE
                    * Math.pow(environment.air().mist(), 2)
                    * Math.exp(-above / mistMetres)
                    * environment.air().mistMetres()
                    / mistMetres,
            shown * environment.weather().fogPerMetre() * Math.exp(-above / fogMetres),
            1 / mistMetres,
            1 / fogMetres
        };
    }

    @Override
    public boolean isNeeded(Scene scene) {
        double[] layers = layers(scene);
        return layers[0] + layers[1] > 0;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(atmosphere.reads(), shadows.reads(), scene.targets().surfaceReads());
    }

    @Override
    public void run(Scene scene) {
        int steps = scene.effects().shaftSteps();
        if (steps > 0) {
            shafts.fit(scene.frame(), 2);
            shafts.draw(
                    scene,
                    DrawState.REPLACE,
                    scene.screenProgram("weather/shafts.frag")
                            .ints("steps", steps)
                            .floats("fogLayers", layers(scene)));
            scene.gpu().use(Use.sampled(7, shafts.texture()));
        }
        scene.gpu().use(Use.target(scene.targets().light));
        Program program = scene.screenProgram("weather/fog.frag", Variant.PLAIN.with("HAS_SHAFTS", steps > 0));
        scene.drawScreen(scene.targets().lighting, DrawState.OVERLAY, program.floats("fogLayers", layers(scene)));
    }
}
