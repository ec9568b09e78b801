package dev.understory.runtime.render.terrain;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.render.pass.DetailTextures;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.List;
import java.util.stream.Stream;

/** Clears the G-buffer and draws the ground into it: the near ground, then the far ground that it does not hide. */
public record TerrainPass(TerrainDrawer terrain, VirtualTexture pages, DetailTextures details, Occluders occluders)
        implements Pass {
    private static final double NEAR_METRES = 500;

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.concat(scene.targets().surfaceWrites().stream(), Stream.of(Use.sampled(3, details.rock)));
    }

    @Override
    public void run(Scene scene) {
        scene.bind(scene.targets().surfaces);
        scene.targets().surfaces.clearDepth();
        DrawState.SOLID.apply();
        ViewMode view = scene.frame().view();
        String shader = view.showsGrowth()
                ? "terrain/terrain.frag"
                : view == ViewMode.PAGES ? "terrain/pages.frag" : "terrain/view.frag";
        Program program = scene.gpu()
                .programs()
                .get("terrain/terrain.vert", shader)
                .ints("viewMode", List.of(ViewMode.values()).indexOf(view))
                .floats(
                        "grassEndMetres",
                        scene.frame().shows(Feature.GRASS)
                                ? scene.settings().grass().endMetres()
                                : 0);
        DistanceBand near = DistanceBand.within(NEAR_METRES + scene.ranges().clearance());
        terrain.select(scene, scene.cullingView());
        draw(scene, near, program, scene.frozen() != null);
        occluders.build(scene);
        draw(scene, near.beyond(), program, true);
        terrain.drawSkirt(scene, program);
    }

    private void draw(Scene scene, DistanceBand band, Program program, boolean occludes) {
        occluders.bind(scene, scene.cullingView(), occludes);
        scene.gpu().use(uses(scene).toList());
        pages.bind(program, scene.eye());
        terrain.draw(scene, scene.cameraView(), band, program);
    }
}
