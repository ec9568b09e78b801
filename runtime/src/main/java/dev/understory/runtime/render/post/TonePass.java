package dev.understory.runtime.render.post;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.stream.Stream;

/** Applies the tone curve and the grade, and averages the frame into the picture, which smooths edges while the view rests. */
public record TonePass(AtmospherePass atmosphere, BloomPass bloom, ColourGrading grading) implements Pass {
    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(
                bloom.glow().sampled(1),
                Stream.of(
                        Use.sampled(0, scene.targets().light),
                        Use.uniforms(1, atmosphere.daylight),
                        Use.target(scene.targets().mean)));
    }

    @Override
    public void run(Scene scene) {
        boolean isGraded = scene.frame().shows(Feature.GRADING) && grading.update(scene);
        scene.gpu().use(Use.sampled(2, grading.changes));
        Program program = scene.screenProgram(
                        "post/tone.frag",
                        Variant.PLAIN.with("HAS_BLOOM", BloomPass.shows(scene)).with("HAS_GRADE", isGraded))
                .floats("gainAndWeight", Math.pow(2, scene.frame().lens().exposureStops()), 1.0 / (scene.sample() + 1));
        scene.drawScreen(
                scene.targets().averaging, scene.sample() == 0 ? DrawState.REPLACE : DrawState.OVERLAY, program);
    }
}
