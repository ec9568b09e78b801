package dev.understory.runtime.render.shadow;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.EffectSettings;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector4f;

/** A cube of shadow maps for each of the nearest lamps. One is kept until its lamp or a tile in its reach changes. */
public final class LampShadows implements AutoCloseable {
    /** Both are also in shaders/lamps/light.frag. Nothing nearer casts a shadow, so a lantern's own housing does not. */
    private static final float NEAR_METRES = 0.3f;

    private static final float SPREAD = 1.03f;

    /** A lamp where it hangs now. */
    public record Placed(Lamp lamp, Vector3dc position) {}

    public final GpuTexture maps;

    private final Owner owner = new Owner();
    private final ShadowCasters casters;
    private final List<Framebuffer> faces = new ArrayList<>();
    private final Map<Placed, Integer> slots = new HashMap<>();

    public LampShadows(Gpu gpu, Quality quality, ShadowCasters casters) {
        this.casters = casters;
        int layers = 6 * EffectSettings.of(quality).shadowedLamps();
        maps = owner.own(GpuTexture.array(
                        gpu, Format.DEPTH32F, QualitySettings.of(quality).shadowSide() / 4, layers, 1)
                .comparing());
        IntStream.range(0, layers).forEach(layer -> faces.add(owner.own(new Framebuffer(layer, maps))));
    }

    public void tilesChanged(List<Tile> tiles) {
        slots.keySet()
                .removeIf(placed -> tiles.stream()
                        .anyMatch(tile -> tile.key()
                                .bounds()
                                .touches(WorldRect.around(placed.lamp.place(), placed.lamp.reachMetres()))));
    }

    public void forget() {
        slots.clear();
    }

    /** Draws what is missing for the first of these that cast shadows; in a hurry, for one. */
    public void update(Scene scene, List<Placed> nearestFirst) {
        List<Placed> wanted = nearestFirst.stream()
                .filter(placed -> placed.lamp.castsShadows() && scene.frame().shows(Feature.SHADOWS))
                .limit(faces.size() / 6)
                .toList();
        slots.keySet().retainAll(wanted);
        for (Placed placed : wanted.stream()
                .filter(each -> !slots.containsKey(each))
                .limit(scene.hurried() ? 1 : wanted.size())
                .toList()) {
            int slot = IntStream.range(0, wanted.size())
                    .filter(free -> !slots.containsValue(free))
                    .findFirst()
                    .orElseThrow();
            slots.put(placed, slot);
            DistanceBand band = DistanceBand.within(
                    scene.ranges().distance(WorldRect.around(placed.lamp.place(), 0)) + placed.lamp.reachMetres() + 15);
            for (int face = 0; face < 6; face++) {
                scene.gpu().use(Use.target(maps));
                casters.draw(
                        scene,
                        faces.get(6 * slot + face),
                        maps.width(),
                        PixelRect.whole(maps.width(), maps.width()),
                        view(scene.eye(), placed.position, face),
                        band);
            }
        }
    }

    /** -1 if it has none. */
    public int slotOf(Placed placed) {
        return slots.getOrDefault(placed, -1);
    }

    private static View view(Vector3dc eye, Vector3dc lamp, int face) {
        int axis = face / 2;
        float sign = face % 2 == 0 ? 1 : -1;
        Matrix4f clip = new Matrix4f()
                .setRow(0, new Vector4f(0).setComponent((axis + 1) % 3, 1 / SPREAD))
                .setRow(1, new Vector4f(0).setComponent((axis + 2) % 3, 1 / SPREAD))
                .setRow(2, new Vector4f(0, 0, 0, NEAR_METRES))
                .setRow(3, new Vector4f(0).setComponent(axis, sign))
                .translate(new Vector3f().set(eye.sub(lamp, new Vector3d())));
        return new View(eye, clip, new Vector3d().setComponent(axis, -sign), 0.02, View.Casting.ALL);
    }

    @Override
    public void close() {
        owner.close();
    }
}
