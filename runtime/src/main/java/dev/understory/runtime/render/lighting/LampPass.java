package dev.understory.runtime.render.lighting;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.PixelRect;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.ScreenBounds;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.shadow.LampShadows;
import dev.understory.runtime.render.shadow.ShadowCasters;
import dev.understory.runtime.render.sky.FogPass;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Adds point lights. Each tile of the picture first gets a list of those that reach it, so a pixel pays only for its own. */
public final class LampPass implements Pass, AutoCloseable {
    private static final int MOST_LAMPS = 1024;

    /** In place of a shadow's slot. Also in shaders/lamps/lamp.glsl. */
    private static final int NO_BULB = -2;

    /** Also in shaders/lamps/lamp.glsl. */
    private static final int LIST_WORDS = 256;

    /** What a lamp of brightness 1 gives at one metre, where the sun gives about 1. */
    private static final double INTENSITY = 0.12;

    /** Of a metre of air on a clear night: far more than it is, which stands for the glare in an eye. */
    private static final double CLEAR_SCATTERING = 0.0015;

    public final LampShadows shadows;

    private final GpuBuffer lamps;
    private final GpuBuffer lists;

    public LampPass(Gpu gpu, Quality quality, ShadowCasters casters) {
        shadows = new LampShadows(gpu, quality, casters);
        lamps = new GpuBuffer(gpu);
        lists = new GpuBuffer(gpu);
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.LAMPS) && !scene.ambience().lamps().isEmpty();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.target(scene.targets().light));
    }

    private static List<LampShadows.Placed> inView(Scene scene) {
        View view = scene.cameraView();
        return scene.ambience().lamps().stream()
                .map(lamp -> new LampShadows.Placed(lamp, lamp.footing().on(scene.ground()::heightAt)))
                .filter(placed -> view.sees(
                        WorldRect.around(placed.lamp().place(), placed.lamp().reachMetres()),
                        new HeightRange(
                                placed.position().y() - placed.lamp().reachMetres(),
                                placed.position().y() + placed.lamp().reachMetres())))
                .sorted(Comparator.comparingDouble(placed -> placed.position().distanceSquared(scene.eye())))
                .limit(MOST_LAMPS)
                .toList();
    }

    @Override
    public void run(Scene scene) {
        List<LampShadows.Placed> shown = inView(scene);
        PixelRect lit = shown.stream()
                .map(placed -> boundsOf(scene.frame(), placed))
                .reduce(PixelRect.EMPTY, PixelRect::union)
                .intersection(scene.region());
        if (lit.isEmpty()) {
            return;
        }
        shadows.update(
                scene,
                shown.stream()
                        .filter(placed -> placed.position().distance(scene.eye())
                                < 60 + placed.lamp().reachMetres())
                        .toList());

        Frame frame = scene.frame();
        int side = Math.max(16, Math.max(frame.width(), frame.height()) / 96);
        int[] tiling = {side, (frame.width() + side - 1) / side, (frame.height() + side - 1) / side};
        Gpu gpu = scene.gpu();
        gpu.use(scene.targets().surfaceReads().toList());
        Program listing = gpu.programs()
                .get("lamps/tiles.comp")
                .ints("tileSideAndCounts", tiling)
                .ints("lampCount", shown.size());
        gpu.dispatch(
                listing,
                tiling[1],
                tiling[2],
                Use.fetched(6, lamps.set(wordsOf(scene, shown))),
                Use.writes(0, lists.reserve(4L * LIST_WORDS * tiling[1] * tiling[2])));

        gpu.use(Use.reads(0, lists), Use.sampled(3, shadows.maps));
        double[] fog = FogPass.layers(scene);
        Program lighting = scene.screenProgram(
                        "lamps/light.frag",
                        scene.targets()
                                .knowingMaterials(Variant.PLAIN)
                                .with("HAS_SHADOWS", shown.stream().anyMatch(placed -> shadows.slotOf(placed) >= 0)))
                .ints("tileSideAndCounts", tiling)
                .floats("scattering", CLEAR_SCATTERING + fog[0] + fog[1]);
        scene.targets().lighting.bind(frame.width(), frame.height(), lit);
        scene.drawScreen(DrawState.OVERLAY, lighting);
    }

    private int[] wordsOf(Scene scene, List<LampShadows.Placed> shown) {
        Words words = new Words();
        for (LampShadows.Placed placed : shown) {
            Lamp lamp = placed.lamp();
            words.vector(placed.position().sub(scene.eye(), new Vector3d()), lamp.reachMetres());
            words.vector(
                    lamp.colour().mul(lamp.colour(), new Vector3d()).mul(INTENSITY * lamp.brightness()),
                    lamp.hidesBulb() ? NO_BULB : shadows.slotOf(placed));
        }
        return words.toArray();
    }

    /** Binds up to some of the lamps that are nearest to the eye, for shaders/lamps/lamp.glsl, and says how many. */
    public int bindNearest(Scene scene, int most) {
        List<LampShadows.Placed> nearest =
                isNeeded(scene) ? inView(scene).stream().limit(most).toList() : List.of();
        scene.gpu().use(Use.fetched(6, lamps.set(wordsOf(scene, nearest))));
        return nearest.size();
    }

    private static PixelRect boundsOf(Frame frame, LampShadows.Placed placed) {
        Vector3d reach = new Vector3d(placed.lamp().reachMetres());
        return ScreenBounds.of(
                frame,
                placed.position().sub(reach, new Vector3d()),
                placed.position().add(reach, new Vector3d()));
    }

    @Override
    public void close() {
        shadows.close();
        lamps.close();
        lists.close();
    }
}
