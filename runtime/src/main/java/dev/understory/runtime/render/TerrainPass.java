package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.pages.VirtualTexture;
import java.util.ArrayList;
import java.util.List;

/** Clears the G-buffer and draws the ground into it. */
record TerrainPass(TerrainDrawer terrain, VirtualTexture pages, DetailTextures details) implements Pass {
    @Override
    public List<Use> uses(Scene scene) {
        List<Use> uses = new ArrayList<>(scene.targets().surfaceWrites());
        uses.add(Use.sampled(3, details.rock));
        return uses;
    }

    @Override
    public void run(Scene scene) {
        scene.targets().surfaces.bind(scene.frame().width(), scene.frame().height());
        scene.targets().surfaces.clearDepth();
        DrawState.SOLID.apply();
        ViewMode view = scene.frame().view();
        String shader =
                switch (view) {
                    case LIT, UNLIT -> "terrain/terrain.frag";
                    case PAGES -> "terrain/pages.frag";
                    default -> "terrain/view.frag";
                };
        Program program = scene.gpu()
                .programs()
                .get("terrain/terrain.vert", shader)
                .ints("viewMode", List.of(ViewMode.values()).indexOf(view))
                .floats(
                        "grassEndMetres",
                        scene.frame().shows(Feature.GRASS)
                                ? scene.quality().grass.endMetres()
                                : 0);
        pages.bind(program, scene.eye());
        terrain.draw(scene, scene.cameraView(), program);
    }
}
