package dev.understory.runtime.render.instances;

import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.MaterialTargets;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.List;
import java.util.stream.Stream;

/** Draws trees, bushes and rocks into the G-buffer: band by band, each less what the ground and the bands before it hide. */
public record GrowthPass(InstanceDrawer instances, Occluders occluders) implements Pass {
    private static final double NEAR_METRES = 110;

    /** In so small a share of the picture, more rounds of culling cost more than they save. */
    private static final double SMALL_PART = 0.15;

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.GROWTH);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return scene.targets().surfaceWrites().stream();
    }

    @Override
    public void run(Scene scene) {
        if (scene.region().area()
                < SMALL_PART * scene.frame().width() * scene.frame().height()) {
            draw(scene, DistanceBand.ALL);
            return;
        }
        // The nearest trees leave many gaps, which the rest of the finest tiles close. Without them, five times as many
        // pass.
        double near = NEAR_METRES + scene.ranges().clearance();
        double from = 0;
        for (double to : List.of(near, Math.max(near, scene.ranges().tileEnd(0)))) {
            draw(scene, new DistanceBand(from, to));
            occluders.build(scene);
            from = to;
        }
        draw(scene, DistanceBand.within(from).beyond());
    }

    private void draw(Scene scene, DistanceBand band) {
        occluders.bind(scene, scene.cullingView(), true);
        scene.gpu().use(scene.targets().surfaceWrites());
        scene.bind(scene.targets().surfaces);
        instances.draw(scene, scene.cameraView(), scene.cullingView(), band, "");
        if (instances.hasMaterials()) {
            MaterialTargets targets = scene.targets().materials(scene.gpu());
            scene.gpu().use(Use.target(targets.extra));
            scene.bind(targets.surfaces);
            instances.drawMaterials(scene, scene.cameraView(), false);
        }
    }
}
