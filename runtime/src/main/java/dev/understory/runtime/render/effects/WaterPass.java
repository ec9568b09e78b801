package dev.understory.runtime.render.effects;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.lighting.ProbePass;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.Targets;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import dev.understory.runtime.world.Water;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Draws the sea, rivers and lakes over the lit scene. They read a copy of it, to bend and to mirror. */
public final class WaterPass implements Pass, AutoCloseable {
    private final Gpu gpu;
    private final AtmospherePass atmosphere;
    private final ShadowPass shadows;
    private final ProbePass probes;
    private final Map<Water, Uploaded> uploaded = new LinkedHashMap<>();

    private record Uploaded(Owner owner, VertexArray triangles) {}

    public WaterPass(Gpu gpu, AtmospherePass atmosphere, ShadowPass shadows, ProbePass probes) {
        this.gpu = gpu;
        this.atmosphere = atmosphere;
        this.shadows = shadows;
        this.probes = probes;
    }

    /** Uploads what is new, and says whether anything changed. */
    public boolean mirror(List<Water> waters) {
        if (waters.equals(List.copyOf(uploaded.keySet()))) {
            return false;
        }
        Map<Water, Uploaded> before = new HashMap<>(uploaded);
        uploaded.clear();
        waters.forEach(
                water -> uploaded.put(water, Objects.requireNonNullElseGet(before.remove(water), () -> upload(water))));
        before.values().forEach(gone -> gone.owner().close());
        return true;
    }

    private Uploaded upload(Water water) {
        Owner owner = new Owner();
        GpuBuffer vertices = owner.own(new GpuBuffer(gpu).set(water.vertices()));
        GpuBuffer indices = owner.own(new GpuBuffer(gpu).set(water.indices()));
        return new Uploaded(owner, owner.own(new VertexArray(indices).perVertex(vertices, Water.VERTEX_WORDS / 4)));
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return showsSea(scene) || !inView(scene).isEmpty();
    }

    private static boolean showsSea(Scene scene) {
        return scene.frame().shows(Feature.SEA)
                && scene.eye().y() > scene.ground().shape().seaLevelMetres();
    }

    private List<Water> inView(Scene scene) {
        View view = scene.cameraView();
        return uploaded.keySet().stream()
                .filter(water -> scene.frame().shows(Feature.WATER) && view.sees(water.bounds(), water.levels()))
                .toList();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        Targets targets = scene.targets();
        return Use.all(
                atmosphere.reads(),
                shadows.reads(),
                probes.reads(),
                Stream.of(
                        Use.sampled(0, targets.depthCopy),
                        Use.sampled(1, targets.lightCopy),
                        Use.target(targets.light),
                        Use.target(targets.depth)));
    }

    @Override
    public void run(Scene scene) {
        Targets targets = scene.targets();
        targets.lightCopy.copy(targets.light, scene.region());
        targets.depthCopy.copy(targets.depth, scene.region());
        scene.bind(targets.lighting);
        DrawState.TWO_SIDED.apply();
        for (Water water : inView(scene)) {
            Program program = program(scene, "inland")
                    .matrix("clipFromEye", scene.cameraView().clip)
                    .floats(
                            "corner",
                            water.bounds().minX() - scene.eye().x(),
                            water.bounds().minZ() - scene.eye().z());
            Objects.requireNonNull(uploaded.get(water)).triangles().draw(program, 0, water.indices().length, 0, 1);
            scene.tally().add(water.indices().length / 3);
        }
        if (showsSea(scene)) {
            scene.drawScreen(targets.lighting, DrawState.TWO_SIDED, program(scene, "sea"));
        }
    }

    private Program program(Scene scene, String name) {
        return gpu.programs()
                .get(probes.mirrorVariant(scene), "water/" + name + ".vert", "water/" + name + ".frag")
                .ints("reflectionSteps", scene.settings().reflectionSteps());
    }

    @Override
    public void close() {
        mirror(List.of());
    }
}
