package dev.understory.runtime.render.effects;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.actors.ActorDrawer;
import dev.understory.runtime.render.instances.InstanceDrawer;
import dev.understory.runtime.render.lighting.LampPass;
import dev.understory.runtime.render.lighting.ProbePass;
import dev.understory.runtime.render.pass.MaterialTargets;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import java.util.stream.Stream;

/** Draws glass and whatever else is blended. The layers of a pixel are summed and then laid over the picture, so they need no sorting. */
public record TranslucentPass(
        InstanceDrawer instances,
        ActorDrawer actors,
        Occluders occluders,
        AtmospherePass atmosphere,
        ShadowPass shadows,
        ProbePass probes,
        LampPass lamps)
        implements Pass {
    private static final int MOST_LAMPS = 16;

    @Override
    public boolean isNeeded(Scene scene) {
        return (instances.hasTranslucent() || actors.hasTranslucent())
                && scene.frame().shows(Feature.GROWTH)
                && scene.frame().view().channel() < 0;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.empty();
    }

    @Override
    public void run(Scene scene) {
        Gpu gpu = scene.gpu();
        Targets targets = scene.targets();
        MaterialTargets own = targets.materials(gpu);
        occluders.bind(scene, scene.cullingView(), false);
        instances.cullTranslucent(scene);
        gpu.use(Use.all(
                        atmosphere.reads(),
                        shadows.reads(),
                        probes.reads(),
                        Stream.of(Use.target(own.layerColour), Use.target(own.layerDensity), Use.target(targets.depth)))
                .toList());
        Variant variant = Variant.PLAIN.with("HAS_PROBES", probes.isNeeded(scene));
        int lampCount = lamps.bindNearest(scene, MOST_LAMPS);
        Program program = InstanceDrawer.translucentProgram(scene, variant, "materials/translucent.frag")
                .ints("lampCount", lampCount);
        scene.bind(own.layers);
        own.layers.clearColours();
        DrawState.SUMMED.apply();
        instances.drawTranslucent(scene, scene.cameraView(), program);

        if (actors.hasTranslucent()) {
            Variant full = variant.with("HAS_NORMAL_MAP", true).with("HAS_ALL_MAPS", true);
            actors.drawTranslucent(
                    scene,
                    vertexShader -> gpu.programs()
                            .get(full, vertexShader, "materials/translucent.frag")
                            .ints("lampCount", lampCount));
        }
        targets.lightCopy.copy(targets.light, scene.region());
        gpu.use(
                Use.sampled(0, targets.lightCopy),
                Use.sampled(1, own.layerColour),
                Use.sampled(2, own.layerDensity),
                Use.target(targets.light));
        scene.drawScreen(targets.lighting, DrawState.REPLACE, scene.screenProgram("materials/composite.frag"));
    }
}
