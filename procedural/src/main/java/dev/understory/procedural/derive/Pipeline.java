package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The stages in order, and the one mechanism for dirty rectangles. It adds up the stages' reaches: forwards to find
 * what an edit affects, and backwards to find how much each stage must cover. No result is kept between runs, so a
 * patch is by construction what a rebuild from nothing would give.
 */
final class Pipeline implements AutoCloseable {
    /** How far to run. */
    enum Through {
        BIOMES(BiomeStage.class),
        GROWTH(GrowthStage.class),
        SURFACE(SurfaceStage.class);

        private final Class<? extends Stage> last;

        Through(Class<? extends Stage> last) {
            this.last = last;
        }
    }

    private final Gpu gpu;
    private final HeightComposer heights;
    private final Scratch scratch;
    private final List<Stage> stages;

    Pipeline(Gpu gpu, HeightComposer heights) {
        this.gpu = gpu;
        this.heights = heights;
        scratch = new Scratch(gpu);
        stages = List.of(
                new HeightStage(heights),
                new LandformStage(),
                new DistanceStage(heights),
                new BiomeStage(),
                new GrowthStage(),
                new OverrideStage(),
                new SurfaceStage());
    }

    /** How far from an edit a tile of this level can change. */
    double reachMetres(Plan plan, int level) {
        double reach = 0;
        for (Stage stage : stages) {
            reach = Math.max(reach + stage.reachMetres(plan, level), stage.authoredReachMetres(plan, level));
        }
        return reach;
    }

    /** Runs the stages for an area, at a tile's level. The results are on the GPU until the next run. */
    Work run(Plan plan, TileKey tile, WorldRect area, Through through) {
        int count = stages.stream().map(Object::getClass).toList().indexOf(through.last) + 1;
        WorldRect[] areas = new WorldRect[count];
        areas[count - 1] = area;
        for (int index = count - 1; index > 0; index--) {
            areas[index - 1] = areas[index].widened(stages.get(index).reachMetres(plan, tile.level()));
        }
        Window window = Window.covering(plan.world.shape(), tile.level(), areas[0]);
        Work work = new Work(gpu, scratch, plan, heights.baseRange(), tile, window);
        for (int index = 0; index < count; index++) {
            stages.get(index).run(work, areas[index]);
        }
        return work;
    }

    /** Derives a tile: all of it, or the dirty part of an old one. */
    Tile derive(Plan plan, TileKey key, @Nullable Tile old, WorldRect dirty) {
        WorldRect bounds = key.bounds();
        WorldRect area = old == null ? bounds : dirty.intersection(bounds);
        Work work = run(plan, key, area, Through.SURFACE);
        Window part = work.samplesOf(area);
        int count = part.count();
        float[] newHeights = scratch.temporary.readFloats(0, count);
        int[] relief = scratch.temporary.readInts(count, count);
        int[] colour = scratch.temporary.readInts(2L * count, count);
        WorldRect inTile = area.moved(-bounds.minX(), -bounds.minZ());
        Instances grown = GrowthStage.collect(work, inTile);
        int cells = plan.world.shape().cellsPerTile();
        if (old == null) {
            return new Tile(key, cells, newHeights, relief, colour, grown);
        }
        Window whole = Window.covering(plan.world.shape(), key.level(), bounds);
        float[] allHeights = old.heights().clone();
        int[] allRelief = old.relief().clone();
        int[] allColour = old.colour().clone();
        Window.copy(part, part, newHeights, whole, allHeights);
        Window.copy(part, part, relief, whole, allRelief);
        Window.copy(part, part, colour, whole, allColour);
        return new Tile(
                key, cells, allHeights, allRelief, allColour, old.instances().replacing(inTile, grown));
    }

    @Override
    public void close() {
        scratch.close();
    }
}
