package dev.understory.runtime.render.shadow;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.ScreenBounds;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.resident.TileChange;
import dev.understory.runtime.render.terrain.PatchSelection;
import dev.understory.runtime.stream.DetailRanges;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Draws the sun's shadow maps and the map of roofs. Each is kept until the camera leaves it or a tile in it changes. */
public final class ShadowPass implements Pass, AutoCloseable {
    /** How far each cascade reaches beyond the nearest ground, in metres, for an eye close to it. */
    private static final double[] REACH = {45, 220, 1100, 6000};

    /** The layers after the cascades; see shaders/lighting/shadow.glsl. */
    private static final int WHOLE_WORLD = 4;

    private static final int ROOFS = 5;

    private static final double ROOFS_METRES = 110;

    private final Owner owner = new Owner();
    private final ShadowCasters casters;
    private final ModelStreamer models;
    private final List<Layer> layers = new ArrayList<>();
    private final GpuTexture maps;
    private final GpuBuffer uniforms;
    private long clock;
    private long meshRevision;
    private @Nullable ShadowTints tints;
    private boolean hasRoofs;

    private static final class Layer {
        final Framebuffer target;

        @Nullable
        Cascade drawn;

        /** The texels that edits have changed. */
        PixelRect outdated = PixelRect.EMPTY;

        long drawnAt;
        double seconds;

        Layer(Framebuffer target) {
            this.target = target;
        }
    }

    public ShadowPass(Gpu gpu, Quality quality, ShadowCasters casters, ModelStreamer models) {
        this.casters = casters;
        this.models = models;
        maps = owner.own(GpuTexture.array(
                        gpu, Format.DEPTH32F, QualitySettings.of(quality).shadowSide(), ROOFS + 1, 1)
                .comparing());
        uniforms = owner.own(new GpuBuffer(gpu));
        for (int index = 0; index <= ROOFS; index++) {
            layers.add(new Layer(owner.own(new Framebuffer(index, maps))));
        }
    }

    public void tilesChanged(Scene scene, List<TileChange> changes) {
        for (Layer layer : layers) {
            Cascade drawn = layer.drawn;
            if (drawn != null) {
                View view = drawn.view(scene.eye());
                changes.forEach(change -> layer.outdated = layer.outdated.union(texelsOf(change, view, scene)));
            }
        }
    }

    private PixelRect texelsOf(TileChange change, View view, Scene scene) {
        int side = maps.width();
        if (change.isBounded()) {
            return !showsIn(change, view, scene)
                    ? PixelRect.EMPTY
                    : ScreenBounds.of(view.clip, scene.eye(), change.least(), change.most(), side, side)
                            .widened(PatchSelection.WIDEST_QUAD_TEXELS)
                            .intersection(PixelRect.whole(side, side));
        }
        // The whole world is drawn from the coarsest levels, which seldom change because the camera has moved.
        boolean counts = view.casting == View.Casting.GROUND
                ? change.tile().key().level() >= scene.ground().shape().rootLevel() - 1
                : view.sees(change.tile());
        return counts ? PixelRect.whole(side, side) : PixelRect.EMPTY;
    }

    /** Whether a shadow map reads the changed tile there, and not only finer ones. */
    private static boolean showsIn(TileChange change, View view, Scene scene) {
        int level = change.tile().key().level();
        DetailRanges ranges = scene.ranges();
        return ranges.farthest(change.area()) >= ranges.tileEnd(level - 1)
                || PatchSelection.isFineEnough(scene.ground().shape().cellMetres(level + ranges.tileOffset()), view);
    }

    public void forget() {
        layers.forEach(layer -> layer.drawn = null);
    }

    public Stream<Use> reads() {
        return Stream.concat(
                Stream.of(Use.uniforms(2, uniforms), Use.sampled(3, maps)),
                Stream.ofNullable(tints).map(own -> Use.sampled(22, own.maps)));
    }

    public boolean hasTints() {
        return tints != null && casters.instances().hasTranslucent();
    }

    /** A mesh that shows would not match the shadow of its impostor, or of a much coarser level. */
    private void followMeshes(Scene scene) {
        if (meshRevision != models.meshes.chains.revision() && !scene.isPartial()) {
            meshRevision = models.meshes.chains.revision();
            layers.subList(0, ShadowTints.CASCADES)
                    .forEach(layer -> layer.outdated = PixelRect.whole(maps.width(), maps.width()));
            tints = tints == null && casters.instances().hasTranslucent()
                    ? owner.own(new ShadowTints(scene.gpu(), maps))
                    : tints;
        }
    }

    /** Whether this frame has a map of them. */
    public boolean hasRoofs() {
        return hasRoofs;
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.target(maps));
    }

    @Override
    public void run(Scene scene) {
        followMeshes(scene);
        hasRoofs = scene.frame().shows(Feature.INTERIORS)
                && scene.frame().shows(Feature.GROWTH)
                && models.hasRoofWithin(ROOFS_METRES);
        List<Integer> due = IntStream.rangeClosed(0, ROOFS)
                .filter(index -> isInUse(scene, index) && isDue(scene, index))
                .boxed()
                .sorted(Comparator.comparingLong(index -> layers.get(index).drawnAt))
                .toList();
        // In a hurry on a software driver, the maps take turns.
        for (int index : due.stream()
                .limit(scene.hurried() && scene.gpu().isSoftware() ? 1 : due.size())
                .toList()) {
            draw(scene, index);
        }
        writeUniforms(scene);
    }

    private boolean isInUse(Scene scene, int index) {
        return index == ROOFS
                ? hasRoofs
                : scene.frame().shows(Feature.SHADOWS)
                        && scene.frame().environment().lightDirection().y > -0.06;
    }

    private boolean isDue(Scene scene, int index) {
        return !layers.get(index).outdated.isEmpty() || isWhollyDue(scene, index);
    }

    private boolean isWhollyDue(Scene scene, int index) {
        Layer layer = layers.get(index);
        // Above the lowest quality, the nearest shadows sway with their trees.
        boolean hasSwayed = index == 0
                && scene.quality() != Quality.LOW
                && layer.seconds != scene.frame().seconds();
        return hasSwayed || layer.drawn == null || !layer.drawn.canStandInFor(wanted(scene, index));
    }

    private Cascade wanted(Scene scene, int index) {
        if (index == ROOFS) {
            return Cascade.fromAbove(scene.eye(), ROOFS_METRES, maps.width());
        }
        Cascade whole =
                Cascade.ofWorld(scene.ground(), scene.frame().environment().lightDirection(), maps.width());
        if (index == WHOLE_WORLD) {
            return whole;
        }
        // From the air nothing is near, so the cascades start at the ground and spread out.
        double clearance = scene.ranges().clearance();
        double near = index == 0 ? 0.8 * clearance : farEnd(index - 1, clearance);
        return whole.covering(scene.frame(), near, farEnd(index, clearance));
    }

    private static double farEnd(int index, double clearance) {
        return REACH[index] + clearance * 1.8 * (1 << index);
    }

    private void draw(Scene scene, int index) {
        Layer layer = layers.get(index);
        Cascade wanted = wanted(scene, index);
        // The same texels, so that an edit moves no shadow but its own.
        Cascade cascade = layer.drawn != null && layer.drawn.canStandInFor(wanted) ? layer.drawn : wanted;
        PixelRect part = isWhollyDue(scene, index) ? PixelRect.whole(maps.width(), maps.width()) : layer.outdated;
        casters.draw(
                scene,
                layer.target,
                maps.width(),
                part,
                cascade.view(scene.eye()),
                cascade.casting() == View.Casting.ROOFS ? DistanceBand.within(2 * ROOFS_METRES) : DistanceBand.ALL);
        if (tints != null && index < ShadowTints.CASCADES) {
            scene.gpu().use(Use.target(tints.maps));
            casters.drawTints(scene, tints.targets.get(index), maps.width(), part, cascade.view(scene.eye()));
        }
        layer.drawn = cascade;
        layer.outdated = PixelRect.EMPTY;
        layer.seconds = scene.frame().seconds();
        layer.drawnAt = ++clock;
    }

    private void writeUniforms(Scene scene) {
        Words words = new Words();
        Vector3d light = scene.frame().environment().lightDirection();
        for (int index = 0; index <= ROOFS; index++) {
            Cascade drawn = layers.get(index).drawn;
            if (drawn != null
                    && isInUse(scene, index)
                    && (index == ROOFS || drawn.light().dot(light) > 0.97)) {
                words.matrix(drawn.view(scene.eye()).clip).floats(drawn.texelMetres(), 0, 0, 0);
            } else {
                // Puts every point outside of the map.
                words.matrix(new Matrix4f().translation(9, 9, 0).scale(0)).floats(1, 0, 0, 0);
            }
        }
        uniforms.set(
                words.ints(scene.settings().shadowTaps(), maps.width(), 0, 0).toArray());
    }

    @Override
    public void close() {
        owner.close();
    }
}
