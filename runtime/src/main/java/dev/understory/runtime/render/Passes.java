package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.render.effects.NearPasses;
import dev.understory.runtime.render.effects.WaterPass;
import dev.understory.runtime.render.instances.DemandPass;
import dev.understory.runtime.render.instances.FigurePass;
import dev.understory.runtime.render.instances.GrowthPass;
import dev.understory.runtime.render.instances.InstanceCuller;
import dev.understory.runtime.render.instances.InstanceDrawer;
import dev.understory.runtime.render.lighting.ContactPass;
import dev.understory.runtime.render.lighting.InteriorPass;
import dev.understory.runtime.render.lighting.LampPass;
import dev.understory.runtime.render.lighting.LightingPass;
import dev.understory.runtime.render.lighting.ProbePass;
import dev.understory.runtime.render.lighting.ReflectionPass;
import dev.understory.runtime.render.pass.DetailTextures;
import dev.understory.runtime.render.pass.Occluders;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.QualitySettings;
import dev.understory.runtime.render.pass.RenderTarget;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.post.BloomPass;
import dev.understory.runtime.render.post.ColourGrading;
import dev.understory.runtime.render.post.FocusPass;
import dev.understory.runtime.render.post.MeterPass;
import dev.understory.runtime.render.post.TemporalPass;
import dev.understory.runtime.render.post.TonePass;
import dev.understory.runtime.render.resident.HlodGroups;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.render.resident.TileChange;
import dev.understory.runtime.render.shadow.ShadowCasters;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import dev.understory.runtime.render.sky.CloudPass;
import dev.understory.runtime.render.sky.FogPass;
import dev.understory.runtime.render.sky.PrecipitationPass;
import dev.understory.runtime.render.sky.SkyPass;
import dev.understory.runtime.render.sky.SurfaceWeatherPass;
import dev.understory.runtime.render.terrain.FeedbackPass;
import dev.understory.runtime.render.terrain.TerrainDrawer;
import dev.understory.runtime.render.terrain.TerrainPass;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import java.util.stream.Stream;

/** Builds the passes of a frame, in their order, and owns what they share. */
final class Passes implements AutoCloseable {
    final ResidentTiles tiles;
    final HlodGroups groups;
    final VirtualTexture pages;
    final ModelStreamer models;
    final InstanceCuller culler;
    final TerrainDrawer terrain;
    final AtmospherePass atmosphere;
    final ShadowPass shadows;
    final FeedbackPass feedback;
    final DemandPass demand;
    final WaterPass water;
    final NearPasses near;
    final ProbePass probes;
    final LampPass lamps;

    final List<Named> all;

    /** What it takes to learn which pages and models a view wants. */
    final List<Named> survey;

    /** What it takes to learn which models a view wants, and which probes an edit has reached. */
    final List<Named> preparation;

    private final Owner owner = new Owner();
    private List<Figure> shadowedGroups = List.of();

    /** Passes that share a name are timed together. */
    record Named(String name, Pass pass) {}

    Passes(Gpu gpu, TileSource source, Quality quality) {
        QualitySettings.Memory memory = QualitySettings.of(quality).memory();
        tiles = owner.own(new ResidentTiles(gpu, source.shape(), source.assets().manifest()));
        groups = new HlodGroups(source.assets().manifest());
        models = owner.own(new ModelStreamer(gpu, source.assets(), memory.atlasRootsAcross()));
        DetailTextures details = owner.own(new DetailTextures(gpu));
        Occluders occluders = owner.own(new Occluders(gpu));
        pages = owner.own(new VirtualTexture(
                gpu, source.shape(), details.rock, memory.pageSlotsAcross(), memory.pagesPerFrame()));
        terrain = owner.own(new TerrainDrawer(gpu, tiles));
        culler = owner.own(new InstanceCuller(gpu, models.meshes, tiles, quality));
        InstanceDrawer instances = owner.own(new InstanceDrawer(gpu, models, culler, groups));
        ShadowCasters casters = new ShadowCasters(terrain, instances, occluders);
        atmosphere = owner.own(new AtmospherePass(gpu, details));
        shadows = owner.own(new ShadowPass(gpu, quality, casters, models));
        probes = owner.own(new ProbePass(gpu, atmosphere, tiles, models.meshes, quality));
        lamps = owner.own(new LampPass(gpu, quality, casters));
        feedback = new FeedbackPass(pages);
        demand = owner.own(new DemandPass(gpu, models, tiles, quality));
        water = owner.own(new WaterPass(gpu, atmosphere, shadows, probes));
        near = owner.own(new NearPasses(gpu, source, quality, details, occluders));
        survey = List.of(
                new Named("terrain", new TerrainPass(terrain, pages, details, occluders)),
                new Named("feedback", feedback),
                new Named("feedback", demand));
        List<Named> before = List.of(
                new Named("atmosphere", atmosphere), new Named("shadows", shadows), new Named("probes", probes));
        preparation = List.of(new Named("probes", probes), new Named("feedback", demand));
        List<Named> surfaces = List.of(
                new Named("growth", new GrowthPass(instances, occluders)),
                new Named("figures", owner.own(new FigurePass(gpu, models))),
                new Named("grass", near.simulation()),
                new Named("grass", near.blades()),
                new Named("particles", near.leaves()),
                new Named("interiors", new InteriorPass(shadows)),
                new Named(
                        "weather",
                        new SurfaceWeatherPass(
                                atmosphere,
                                shadows,
                                renderTarget(gpu, Format.RGBA8),
                                renderTarget(gpu, Format.RGB10_A2))));
        all = Stream.of(before, survey, surfaces, light(gpu), post(gpu, source))
                .flatMap(List::stream)
                .toList();
    }

    /** Outdates what was drawn or measured from tiles that have changed since. */
    void followTiles(Scene scene) {
        // Merged groups are in no tile's instances, so no box is known for them.
        boolean haveGroupsMoved = !groups.figures().equals(shadowedGroups);
        shadowedGroups = List.copyOf(groups.figures());
        List<TileChange> changes = tiles.takeChanges().stream()
                .map(change -> haveGroupsMoved ? TileChange.unbounded(change.tile()) : change)
                .toList();
        if (!changes.isEmpty()) {
            demand.forget();
            shadows.tilesChanged(scene, changes);
            lamps.shadows.tilesChanged(changes.stream().map(TileChange::tile).toList());
        }
    }

    void forgetShadows() {
        shadows.forget();
        lamps.shadows.forget();
    }

    private List<Named> light(Gpu gpu) {
        ContactPass contact = new ContactPass(renderTarget(gpu, Format.RGBA8));
        ReflectionPass reflections = new ReflectionPass(atmosphere, probes);
        CloudPass clouds = new CloudPass(atmosphere, renderTarget(gpu, Format.RGBA16F));
        return List.of(
                new Named("contact_shadows", contact),
                new Named("lighting", new LightingPass(atmosphere, shadows, probes, contact, reflections)),
                new Named("clouds", clouds),
                new Named("sky", new SkyPass(atmosphere, clouds)),
                new Named("lamps", lamps),
                new Named("reflections", reflections),
                new Named("plugins", new PluginPasses(RenderPass.Stage.AFTER_OPAQUE)),
                new Named("water", water),
                new Named("fog", new FogPass(atmosphere, shadows, renderTarget(gpu, Format.RGBA16F))),
                new Named("particles", near.specks(atmosphere, shadows)),
                new Named("weather", new PrecipitationPass(atmosphere, shadows)),
                new Named("plugins", new PluginPasses(RenderPass.Stage.BEFORE_POST)));
    }

    private List<Named> post(Gpu gpu, TileSource source) {
        BloomPass bloom = owner.own(new BloomPass(gpu, atmosphere));
        return List.of(
                new Named("focus", new FocusPass()),
                new Named("bloom", bloom),
                new Named("tone", new MeterPass(atmosphere)),
                new Named("tone", new TonePass(atmosphere, bloom, owner.own(new ColourGrading(gpu, source)))),
                new Named("antialiasing", owner.own(new TemporalPass(gpu))));
    }

    private RenderTarget renderTarget(Gpu gpu, Format format) {
        return owner.own(new RenderTarget(gpu, format));
    }

    @Override
    public void close() {
        owner.close();
    }
}
