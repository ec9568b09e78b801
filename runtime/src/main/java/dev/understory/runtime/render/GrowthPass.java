package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Draws trees, bushes and rocks into the G-buffer: the near ones that the ground does not hide, then the far ones that nothing does. */
record GrowthPass(InstanceDrawer instances, Occluders occluders) implements Pass {
    private static final double NEAR_METRES = 130;

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.GROWTH);
    }

    @Override
    public List<Use> uses(Scene scene) {
        return scene.targets().surfaceWrites();
    }

    @Override
    public void run(Scene scene) {
        Band near = Band.within(NEAR_METRES + scene.ranges().clearance());
        draw(scene, near);
        occluders.build(scene);
        draw(scene, near.beyond());
    }

    private void draw(Scene scene, Band band) {
        occluders.bind(scene, scene.cullingView(), true);
        scene.gpu().use(scene.targets().surfaceWrites());
        scene.targets().surfaces.bind(scene.frame().width(), scene.frame().height());
        instances.draw(scene, scene.cameraView(), scene.cullingView(), band, "");
    }
}
