package dev.understory.runtime.render.lighting;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.models.MeshPool;
import dev.understory.runtime.probes.Mirrors;
import dev.understory.runtime.probes.ProbeBlock;
import dev.understory.runtime.probes.ProbeField;
import dev.understory.runtime.probes.ProbeScene;
import dev.understory.runtime.probes.ProbeStats;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.pass.EffectSettings;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.render.sky.AtmospherePass;
import dev.understory.runtime.world.TileKey;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Keeps the probes around the eye traced and lit. In a hurry it does a part of that in each frame. */
public final class ProbePass implements Pass, AutoCloseable {
    /** Also in shaders/probes/ambient.glsl. From higher up, nothing under a crown can be seen. */
    private static final double HIGHEST_METRES = 250;

    private static final int HURRIED_BLOCKS = 4;

    public final ProbeField field;

    private final ProbeScene surroundings;
    private final Mirrors mirrors;
    private final AtmospherePass atmosphere;
    private final ResidentTiles tiles;
    private final MeshPool models;

    public ProbePass(Gpu gpu, AtmospherePass atmosphere, ResidentTiles tiles, MeshPool models, Quality quality) {
        this.atmosphere = atmosphere;
        this.tiles = tiles;
        this.models = models;
        surroundings = new ProbeScene(gpu);
        field = new ProbeField(gpu, surroundings, EffectSettings.of(quality).probeRays());
        mirrors = new Mirrors(gpu, surroundings);
    }

    private List<TileKey> tilesFor(Scene scene) {
        return ProbeScene.tilesFor(scene.ground().shape(), ProbeBlock.holding(scene.eye()));
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return scene.frame().shows(Feature.PROBES)
                && scene.ranges().clearance() < HIGHEST_METRES
                && scene.ground().tiles().keySet().containsAll(tilesFor(scene));
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(tiles.mapReads().stream(), Stream.of(Use.uniforms(1, atmosphere.daylight), models.modelReads()));
    }

    @Override
    public void run(Scene scene) {
        if (!scene.isPartial()) {
            update(scene);
        }
    }

    private void update(Scene scene) {
        ProbeBlock middle = ProbeBlock.holding(scene.eye());
        boolean hasPlants = scene.frame().shows(Feature.GROWTH);
        List<ProbeScene.Source> sources = tilesFor(scene).stream()
                .map(key -> Objects.requireNonNull(tiles.find(key)))
                .map(slot -> new ProbeScene.Source(
                        slot.tile(),
                        slot.layer(),
                        slot.instances(),
                        hasPlants ? slot.runs() : List.of(),
                        hasPlants ? slot.count() : 0))
                .toList();
        List<ProbeBlock> changed = surroundings.follow(scene.ground().shape(), middle, sources, !scene.hurried());
        field.outdate(middle, changed);
        mirrors.outdate(middle, changed);
        int hurry = scene.gpu().isSoftware() ? 1 : 4;
        field.update(middle, atmosphere.version(), scene.hurried() ? hurry * HURRIED_BLOCKS : Integer.MAX_VALUE);
        if (scene.isThorough()) {
            mirrors.update(middle, atmosphere.version(), scene.hurried() ? hurry : Integer.MAX_VALUE);
        }
        field.setWindow(scene.eye(), mirrors.reachMetres(middle));
    }

    /** For shaders/probes/ambient.glsl and reflections.glsl. */
    public Stream<Use> reads() {
        return Use.all(field.reads(), Stream.of(mirrors.read()));
    }

    public Variant mirrorVariant(Scene scene) {
        return Variant.PLAIN.with("HAS_PROBES", scene.isThorough() && isNeeded(scene));
    }

    public ProbeStats stats() {
        return field.stats(mirrors.captures());
    }

    public void forget() {
        surroundings.forget();
    }

    @Override
    public void close() {
        mirrors.close();
        field.close();
        surroundings.close();
    }
}
