package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * The stages in order, and the one mechanism for dirty rectangles. It adds up the stages' reaches: forwards to find
 * what an edit affects, and backwards to find how much each stage must cover. Every stage is a pure function of place,
 * so a patch is what a rebuild from nothing would give.
 */
final class Pipeline implements AutoCloseable {
    /** How far to run. */
    enum Through {
        BIOMES(BiomeStage.class),
        GROWTH(GrowthStage.class),
        PLANTS(OverrideStage.class),
        SURFACE(SurfaceStage.class);

        private final Class<? extends Stage> last;

        Through(Class<? extends Stage> last) {
            this.last = last;
        }
    }

    private final Gpu gpu;
    private final GradedHeights heights;
    private final Scratch scratch;
    private final List<Stage> stages;

    /** {@code known} gives a tile if its heights are current. */
    Pipeline(Gpu gpu, GradedHeights heights, Function<TileKey, Optional<Tile>> known) {
        this.gpu = gpu;
        this.heights = heights;
        scratch = new Scratch(gpu);
        stages = List.of(
                new HeightStage(heights, known),
                new LandformStage(),
                new DistanceStage(heights.ungraded),
                new WayStage(heights.earthworks),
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
        Window window =
                Window.covering(plan.world.shape(), tile.level(), areas[0]).padded();
        Work work = new Work(gpu, scratch, plan, heights.ungraded, tile, window);
        for (int index = 0; index < count; index++) {
            stages.get(index).run(work, areas[index]);
        }
        return work;
    }

    /** Derives a tile from nothing. */
    Tile derive(Plan plan, TileKey key) {
        Work work = run(plan, key, key.bounds(), Through.SURFACE);
        int count = work.samplesOf(key.bounds()).count();
        return new Tile(
                key,
                plan.world.shape().cellsPerTile(),
                scratch.temporary.readFloats(SurfaceStage.HEIGHTS, count),
                SurfaceStage.read(work, key.bounds(), SurfaceStage.RELIEF),
                SurfaceStage.read(work, key.bounds(), SurfaceStage.COLOUR),
                SurfaceStage.surfacing(work, key.bounds()),
                GrowthStage.collect(work, inTile(key, key.bounds())));
    }

    /** Redoes the dirty part of a tile whose heights are current: its plants, and its maps too if {@code through} goes that far. */
    Tile patch(Plan plan, Tile old, WorldRect dirty, Through through) {
        TileKey key = old.key();
        WorldRect area = dirty.intersection(key.bounds());
        if (through == Through.SURFACE && area.equals(key.bounds())) {
            return derive(plan, key);
        }
        Work work = run(plan, key, area, through);
        Instances instances =
                old.instances().replacing(inTile(key, area), GrowthStage.collect(work, inTile(key, area)));
        if (through != Through.SURFACE) {
            return old.with(instances);
        }
        Window part = work.samplesOf(area);
        Window whole = Window.covering(plan.world.shape(), key.level(), key.bounds());
        BiFunction<int[], Integer, int[]> patched = (values, map) -> {
            int[] copy = values.clone();
            Window.copy(part, part, SurfaceStage.read(work, area, map), whole, copy);
            return copy;
        };
        Surfacing before = old.surfacing();
        Surfacing surfacing = new Surfacing(
                before.corner(),
                before.cellMetres(),
                before.columns(),
                patched.apply(before.materials(), SurfaceStage.MATERIALS),
                patched.apply(before.weights(), SurfaceStage.WEIGHTS),
                Decals.renewed(before.decals(), work, area),
                GradeShares.renewed(before.grades(), work, area));
        return old.dressed(
                patched.apply(old.relief(), SurfaceStage.RELIEF),
                patched.apply(old.colour(), SurfaceStage.COLOUR),
                surfacing,
                instances);
    }

    private static WorldRect inTile(TileKey key, WorldRect area) {
        return area.moved(-key.bounds().minX(), -key.bounds().minZ());
    }

    @Override
    public void close() {
        scratch.close();
    }
}
