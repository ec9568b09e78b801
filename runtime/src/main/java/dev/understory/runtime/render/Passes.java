package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.pages.VirtualTexture;
import dev.understory.runtime.world.TileSource;
import java.util.List;
import java.util.stream.Stream;

/** Builds the passes of a frame, in their order, and owns what they share. */
final class Passes implements AutoCloseable {
    final ResidentTiles tiles;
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

    final List<Named> all;

    /** What it takes to learn which pages and models a view wants. */
    final List<Named> survey;

    private final Owner owner = new Owner();

    /** Passes that share a name are timed together. */
    record Named(String name, Pass pass) {}

    Passes(Gpu gpu, TileSource source, Quality quality) {
        tiles = owner.own(new ResidentTiles(gpu, source.shape()));
        models = owner.own(
                new ModelStreamer(gpu, source.assets(), quality.memory().atlasRootsAcross()));
        DetailTextures details = owner.own(new DetailTextures(gpu));
        Occluders occluders = owner.own(new Occluders(gpu));
        pages = owner.own(new VirtualTexture(
                gpu,
                source.shape(),
                details.rock,
                quality.memory().pageSlotsAcross(),
                quality.memory().pagesPerFrame()));
        terrain = owner.own(new TerrainDrawer(gpu, tiles));
        culler = owner.own(new InstanceCuller(gpu, models.meshes, tiles, quality));
        InstanceDrawer instances = owner.own(new InstanceDrawer(gpu, models, culler));
        atmosphere = owner.own(new AtmospherePass(gpu));
        shadows = owner.own(new ShadowPass(gpu, quality, terrain, instances, occluders));
        feedback = new FeedbackPass(pages);
        demand = owner.own(new DemandPass(gpu, models, tiles, quality));
        water = owner.own(new WaterPass(gpu, atmosphere, shadows, details));
        near = owner.own(new NearPasses(gpu, source, quality, details, occluders));
        survey = List.of(
                new Named("terrain", new TerrainPass(terrain, pages, details, occluders)),
                new Named("feedback", feedback),
                new Named("feedback", demand));
        List<Named> before = List.of(new Named("atmosphere", atmosphere), new Named("shadows", shadows));
        List<Named> after = List.of(
                new Named("growth", new GrowthPass(instances, occluders)),
                new Named("grass", near.simulation()),
                new Named("grass", near.blades()),
                new Named("particles", near.leaves()),
                new Named("lighting", new LightingPass(atmosphere, shadows)),
                new Named("sky", new SkyPass(atmosphere, details)),
                new Named("water", water),
                new Named("particles", near.specks(atmosphere, shadows)),
                new Named("tone", new MeterPass(atmosphere)),
                new Named("tone", new TonePass(atmosphere)));
        all = Stream.of(before, survey, after).flatMap(List::stream).toList();
    }

    @Override
    public void close() {
        owner.close();
    }
}
