package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.kind.Registry;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.render.actors.ActorDrawer;
import dev.understory.runtime.render.actors.ActorShadowPass;
import dev.understory.runtime.render.actors.ClothSimulation;
import dev.understory.runtime.render.effects.NearPasses;
import dev.understory.runtime.render.effects.WaterPass;
import dev.understory.runtime.render.instances.DemandPass;
import dev.understory.runtime.render.instances.InstanceCuller;
import dev.understory.runtime.render.instances.InstanceDrawer;
import dev.understory.runtime.render.lighting.ContactPass;
import dev.understory.runtime.render.lighting.LampPass;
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
import dev.understory.runtime.render.resident.HlodGroups;
import dev.understory.runtime.render.resident.ResidentTiles;
import dev.understory.runtime.render.resident.TileChange;
import dev.understory.runtime.render.shadow.ShadowCasters;
import dev.understory.runtime.render.shadow.ShadowPass;
import dev.understory.runtime.render.sky.AtmospherePass;
import dev.understory.runtime.render.sky.CloudPass;
import dev.understory.runtime.render.terrain.FeedbackPass;
import dev.understory.runtime.render.terrain.TerrainDrawer;
import dev.understory.runtime.world.TileSource;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one renderer's passes from their registry, and owns what they share. */
final class Passes implements AutoCloseable {
    final Gpu gpu;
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

    final DetailTextures details;
    final Occluders occluders;
    final InstanceDrawer instances;
    final ActorDrawer actors;
    final ClothSimulation cloth;
    final ActorShadowPass actorShadows;
    final ContactPass contact;
    final ReflectionPass reflections;
    final CloudPass clouds;
    final BloomPass bloom;
    final ColourGrading grading;

    /** What it takes to learn which pages and models a view wants. */
    final List<Instance> survey;

    /** What it takes to learn which models a view wants, and which probes an edit has reached. */
    final List<Instance> preparation;

    private final Owner owner = new Owner();
    private final Map<PassType, Instance> made = new HashMap<>();
    private List<Instance> all = List.of();
    private long revision = -1;
    private List<Figure> shadowedGroups = List.of();

    record Instance(PassType type, Pass pass) {}

    Passes(Gpu gpu, TileSource source, Quality quality) {
        this.gpu = gpu;
        QualitySettings.Memory memory = QualitySettings.of(quality).memory();
        tiles = owner.own(new ResidentTiles(gpu, source.shape(), source.assets().manifest()));
        groups = new HlodGroups(source.assets().manifest());
        models = owner.own(new ModelStreamer(gpu, source.assets(), memory.atlasRootsAcross()));
        details = owner.own(new DetailTextures(gpu));
        occluders = owner.own(new Occluders(gpu));
        pages = owner.own(new VirtualTexture(
                gpu, source.shape(), details.rock, memory.pageSlotsAcross(), memory.pagesPerFrame()));
        terrain = owner.own(new TerrainDrawer(gpu, tiles));
        culler = owner.own(new InstanceCuller(gpu, models.meshes, tiles, quality));
        instances = owner.own(new InstanceDrawer(gpu, models, culler, groups));
        actors = owner.own(new ActorDrawer(gpu, models, source.assets()));
        cloth = owner.own(new ClothSimulation(gpu, actors));
        actorShadows = owner.own(new ActorShadowPass(quality, actors, cloth));
        ShadowCasters casters = new ShadowCasters(terrain, instances, occluders);
        atmosphere = owner.own(new AtmospherePass(gpu, details));
        shadows = owner.own(new ShadowPass(gpu, quality, casters, models));
        probes = owner.own(new ProbePass(gpu, atmosphere, tiles, models.meshes, quality));
        lamps = owner.own(new LampPass(gpu, quality, casters));
        feedback = new FeedbackPass(pages);
        demand = owner.own(new DemandPass(gpu, models, tiles, quality));
        water = owner.own(new WaterPass(gpu, atmosphere, shadows, probes));
        near = owner.own(new NearPasses(gpu, source, quality, details, occluders));
        contact = new ContactPass(renderTarget(Format.RGBA8));
        reflections = new ReflectionPass(atmosphere, probes);
        clouds = new CloudPass(atmosphere, renderTarget(Format.RGBA16F));
        bloom = owner.own(new BloomPass(gpu, atmosphere));
        grading = owner.own(new ColourGrading(gpu, source));
        survey = all().stream()
                .filter(each -> each.type.phase() == PassType.Phase.SURVEY)
                .toList();
        preparation = all().stream()
                .filter(each -> each.pass.equals(probes) || each.pass.equals(demand))
                .toList();
    }

    /** Those of a whole frame, in their order, with those that plug-ins have added by now. */
    List<Instance> all() {
        if (revision != Registry.revision()) {
            revision = Registry.revision();
            List<PassType> types = PassTypes.REGISTRY.all();
            made.keySet().retainAll(types);
            all = types.stream()
                    .sorted(Comparator.comparing(PassType::phase))
                    .map(type -> made.computeIfAbsent(
                            type, absent -> new Instance(type, type.maker().apply(this))))
                    .toList();
        }
        return all;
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
        actorShadows.forget();
    }

    /** Keeps something of a pass for as long as the renderer lives. */
    <T extends AutoCloseable> T own(T resource) {
        return owner.own(resource);
    }

    RenderTarget renderTarget(Format format) {
        return owner.own(new RenderTarget(gpu, format));
    }

    @Override
    public void close() {
        owner.close();
    }
}
