package dev.understory.runtime.render.shadow;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.instances.InstanceDrawer;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.terrain.TerrainDrawer;

/** Draws what casts shadows into a part of a map. */
public record ShadowCasters(TerrainDrawer terrain, InstanceDrawer instances, Occluders occluders) {
    void draw(Scene scene, Framebuffer target, int side, PixelRect part, View view, DistanceBand band) {
        View culling = view.cropped(part, side, side);
        target.bind(side, side, part);
        target.clearDepth();
        occluders.bind(scene, culling, false);
        if (view.casting != View.Casting.ROOFS) {
            // Half of a lamp's faces are mirrored, so for those the ground has no back.
            (view.isParallel() ? DrawState.BACK_FACES : DrawState.TWO_SIDED).apply();
            terrain.select(scene, culling);
            terrain.draw(
                    scene,
                    view,
                    band,
                    scene.gpu().programs().get("terrain/terrain.vert", "terrain/terrain_shadow.frag"));
        }
        if (view.casting != View.Casting.GROUND && scene.frame().shows(Feature.GROWTH)) {
            instances.draw(scene, view, culling, band, "_shadow");
            instances.drawMaterials(scene, view, true);
        }
    }

    /** Right after {@link #draw}: the light that see-through parts absorb before it reaches that map's depth. */
    void drawTints(Scene scene, Framebuffer target, int side, PixelRect part, View view) {
        target.bind(side, side, part);
        target.clearColours();
        if (scene.frame().shows(Feature.GROWTH)) {
            DrawState.ABSORBED.apply();
            instances.drawTranslucent(
                    scene, view, InstanceDrawer.translucentProgram(scene, Variant.PLAIN, "materials/tint.frag"));
        }
    }
}
