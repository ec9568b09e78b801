package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Draws trees, bushes and rocks into the G-buffer. */
record GrowthPass(InstanceDrawer instances) implements Pass {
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
        scene.targets().surfaces.bind(scene.frame().width(), scene.frame().height());
        instances.draw(scene, scene.cameraView(), "models/mesh.frag", "models/impostor.frag");
    }
}
