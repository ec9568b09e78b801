package dev.understory.runtime.render;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Tile;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** Draws the sun's shadow maps. Each is kept until the camera leaves it or a tile in it changes. */
final class ShadowPass implements Pass, AutoCloseable {
    private static final int CASCADES = 4;

    /** How far each cascade reaches beyond the nearest ground, in metres, for an eye close to it. */
    private static final double[] REACH = {45, 220, 1100, 9000};

    private final Owner owner = new Owner();
    private final TerrainDrawer terrain;
    private final InstanceDrawer instances;
    private final Occluders occluders;
    private final List<Layer> layers = new ArrayList<>();
    private long clock;
    final GpuTexture maps;
    final GpuBuffer uniforms;

    private static final class Layer {
        final Framebuffer target;

        @Nullable
        Cascade drawn;

        boolean outdated;
        long drawnAt;
        double seconds;

        Layer(Framebuffer target) {
            this.target = target;
        }
    }

    ShadowPass(Gpu gpu, Quality quality, TerrainDrawer terrain, InstanceDrawer instances, Occluders occluders) {
        this.occluders = occluders;
        this.terrain = terrain;
        this.instances = instances;
        maps = owner.own(GpuTexture.array(gpu, Format.DEPTH32F, quality.shadowSide, CASCADES, 1)
                .comparing());
        uniforms = owner.own(new GpuBuffer(gpu));
        for (int index = 0; index < CASCADES; index++) {
            layers.add(new Layer(owner.own(new Framebuffer(index, maps))));
        }
    }

    void tilesChanged(Vector3dc eye, List<Tile> tiles) {
        for (Layer layer : layers) {
            Cascade drawn = layer.drawn;
            layer.outdated |= drawn != null && tiles.stream().anyMatch(drawn.view(eye)::sees);
        }
    }

    void forget() {
        layers.forEach(layer -> layer.drawn = null);
    }

    @Override
    public List<Use> uses(Scene scene) {
        return List.of(Use.target(maps));
    }

    @Override
    public void run(Scene scene) {
        List<Integer> due = IntStream.range(0, scene.frame().shows(Feature.SHADOWS) ? CASCADES : 0)
                .filter(index -> isDue(scene, index))
                .boxed()
                .sorted(Comparator.comparingLong(index -> layers.get(index).drawnAt))
                .toList();
        for (int index : due) {
            // In a hurry on a software driver, the maps take turns.
            boolean canWait = scene.hurried() && scene.gpu().isSoftware() && index != due.get(0);
            if (!canWait) {
                draw(scene, layers.get(index), wanted(scene, index));
            }
        }
        writeUniforms(scene);
    }

    private boolean isDue(Scene scene, int index) {
        Layer layer = layers.get(index);
        // Above the lowest quality, the nearest shadows sway with their trees.
        boolean hasSwayed = index == 0
                && scene.quality() != Quality.LOW
                && layer.seconds != scene.frame().seconds();
        return hasSwayed || layer.outdated || layer.drawn == null || !layer.drawn.canStandInFor(wanted(scene, index));
    }

    private Cascade wanted(Scene scene, int index) {
        // From the air nothing is near, so the cascades start at the ground and spread out.
        double clearance = scene.ranges().clearance();
        double near = index == 0 ? 0.8 * clearance : farEnd(index - 1, clearance);
        return Cascade.covering(scene.frame(), near, farEnd(index, clearance), maps.width());
    }

    private static double farEnd(int index, double clearance) {
        return REACH[index] + clearance * 1.8 * (1 << index);
    }

    private void draw(Scene scene, Layer layer, Cascade cascade) {
        View view = cascade.view(scene.eye());
        layer.target.bind(maps.width(), maps.height());
        layer.target.clearDepth();
        DrawState.BACK_FACES.apply();
        occluders.bind(scene, view, false);
        terrain.select(scene, view);
        terrain.draw(
                scene,
                view,
                Band.ALL,
                scene.gpu().programs().get("terrain/terrain.vert", "terrain/terrain_shadow.frag"));
        if (scene.frame().shows(Feature.GROWTH)) {
            instances.draw(scene, view, view, Band.ALL, "_shadow");
        }
        layer.drawn = cascade;
        layer.outdated = false;
        layer.seconds = scene.frame().seconds();
        layer.drawnAt = ++clock;
    }

    private void writeUniforms(Scene scene) {
        Words words = new Words();
        Vector3d light = scene.frame().environment().lightDirection();
        for (Layer layer : layers) {
            Cascade drawn = layer.drawn;
            if (drawn != null
                    && scene.frame().shows(Feature.SHADOWS)
                    && drawn.light().dot(light) > 0.99) {
                words.matrix(drawn.view(scene.eye()).clip).floats(drawn.texelMetres(), 0, 0, 0);
            } else {
                // Puts every point outside of the map.
                words.matrix(new Matrix4f().translation(9, 9, 0).scale(0)).floats(1, 0, 0, 0);
            }
        }
        uniforms.set(words.ints(scene.quality().shadowTaps, maps.width(), 0, 0).toArray());
    }

    @Override
    public void close() {
        owner.close();
    }
}
