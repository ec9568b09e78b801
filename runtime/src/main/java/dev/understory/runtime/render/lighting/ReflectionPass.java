package dev.understory.runtime.render.lighting;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.stream.Stream;

/** Adds what puddles and wet things mirror. */
public record ReflectionPass(AtmospherePass atmosphere, ProbePass probes) implements Pass {
    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.REFLECTIONS) && scene.isThorough();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(atmosphere.reads(), probes.reads(), scene.targets().surfaceReads());
    }

    @Override
    public void run(Scene scene) {
        Targets targets = scene.targets();
        targets.lightCopy.copy(targets.light, scene.region());
        scene.gpu().use(Use.sampled(7, targets.lightCopy), Use.target(targets.light));
        Program program =
                scene.screenProgram("lighting/reflections.frag", targets.knowingMaterials(probes.mirrorVariant(scene)));
        scene.drawScreen(
                targets.lighting,
                DrawState.ADDED_WHERE_DRAWN,
                program.ints("reflectionSteps", scene.settings().reflectionSteps()));
    }
}
