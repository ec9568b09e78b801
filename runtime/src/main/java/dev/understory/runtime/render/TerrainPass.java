package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import java.util.ArrayList;
import java.util.List;

/** Clears the G-buffer and draws the ground into it. */
record TerrainPass(TerrainDrawer terrain, DetailTextures details) implements Pass {
    @Override
    public List<Use> uses(Scene scene) {
        List<Use> uses = new ArrayList<>(scene.targets().surfaceWrites());
        uses.add(Use.sampled(3, details.soil));
        uses.add(Use.sampled(4, details.rock));
        return uses;
    }

    @Override
    public void run(Scene scene) {
        scene.targets().surfaces.bind(scene.frame().width(), scene.frame().height());
        scene.targets().surfaces.clearDepth();
        DrawState.SOLID.apply();
        ViewMode view = scene.frame().view();
        Program program = scene.gpu()
                .programs()
                .get("terrain/terrain.vert", view.showsGrowth() ? "terrain/terrain.frag" : "terrain/view.frag")
                .ints("viewMode", List.of(ViewMode.values()).indexOf(view));
        terrain.draw(scene, scene.cameraView(), program);
    }
}
