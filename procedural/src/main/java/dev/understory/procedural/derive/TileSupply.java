package dev.understory.procedural.derive;

import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import java.util.Optional;

/** Owns what derives a world's tiles on the GPU, and the cache and the store that spare it that work. */
final class TileSupply implements AutoCloseable {
    final GradedHeights heights;
    final Pipeline pipeline;
    final TileCache cache;

    private final Owner owner = new Owner();
    private TileStore store = TileStore.NONE;

    TileSupply(Gpu gpu, World world, Planner planner) {
        HeightComposer ungraded = new HeightComposer(
                gpu, world.shape(), world.shortSeed(), planner.plan().design.terrain(), world.layers());
        heights = owner.own(new GradedHeights(gpu, world.shape(), ungraded));
        pipeline = owner.own(new Pipeline(gpu, heights, this::withCurrentHeights));
        cache = new TileCache(
                pipeline,
                owner.own(new Reshaper(gpu, world.shape(), heights)),
                planner::plan,
                () -> planner.showsDiagram() ? TileStore.NONE : store);
    }

    private Optional<Tile> withCurrentHeights(TileKey key) {
        return cache.withCurrentHeights(key);
    }

    void keepTilesIn(TileStore wanted) {
        store = wanted;
    }

    @Override
    public void close() {
        owner.close();
    }
}
