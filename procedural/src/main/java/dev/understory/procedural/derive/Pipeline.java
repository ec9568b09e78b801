package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
    double reachMetres(DerivationPlan plan, int level) {
        double reach = 0;
        for (Stage stage : stages) {
            reach = Math.max(reach + stage.reachMetres(plan, level), stage.authoredReachMetres(plan, level));
        }
        return reach;
    }

    /** The same for an edit that moves no coast and no mask's edge. */
    double nearReachMetres(DerivationPlan plan, int level) {
        return marginMetres(plan, level, stages.size(), false);
    }

    private double marginMetres(DerivationPlan plan, int level, int stageCount, boolean isDraft) {
        return stages.stream()
                .limit(stageCount)
                .mapToDouble(stage -> reachOf(stage, plan, level, isDraft))
                .sum();
    }

    private static double reachOf(Stage stage, DerivationPlan plan, int level, boolean isDraft) {
        return isDraft ? stage.draftReachMetres(plan, level) : stage.reachMetres(plan, level);
    }

    private int countThrough(Through through) {
        return stages.stream().map(Object::getClass).toList().indexOf(through.last) + 1;
    }

    /** The stages for one area, which stop after the biomes, since the rest needs to know where those are. */
    private final class Run {
        private final StageContext work;
        private final WorldRect[] areas;

        Run(DerivationPlan plan, Patch patch, boolean isDraft, Scratch buffers) {
            int level = patch.key().level();
            areas = new WorldRect[countThrough(patch.through())];
            areas[areas.length - 1] = patch.area();
            for (int index = areas.length - 1; index > 0; index--) {
                areas[index - 1] = areas[index].widened(reachOf(stages.get(index), plan, level, isDraft));
            }
            Window window = Window.covering(plan.world.shape(), level, areas[0]).padded();
            work = new StageContext(gpu, buffers, plan, heights.ungraded, patch.key(), window, isDraft);
            advance(0, countThrough(Through.BIOMES));
        }

        StageContext finish() {
            advance(countThrough(Through.BIOMES), areas.length);
            return work;
        }

        private void advance(int first, int end) {
            for (int index = first; index < end; index++) {
                stages.get(index).run(work, areas[index]);
            }
        }
    }

    /** Runs the stages for an area, at a tile's level. The results are on the GPU until the next run. */
    StageContext run(DerivationPlan plan, TileKey tile, WorldRect area, Through through) {
        return new Run(plan, new Patch(tile, area, through), false, scratch).finish();
    }

    /** Derives a tile from nothing. */
    Tile derive(DerivationPlan plan, TileKey key) {
        StageContext work = run(plan, key, key.bounds(), Through.SURFACE);
        PlantDownload plants = new PlantDownload(work);
        SurfaceDownload surface = new SurfaceDownload(work, key.bounds());
        return surface.tile(plants.in(key, new Patch(key, key.bounds(), Through.SURFACE).inTile()));
    }

    /** What a patch has given: plants, and maps too if it went that far. */
    record Result(
            Patch patch, PlantDownload plants, @Nullable SurfaceDownload surface) {
        Instances applyTo(Instances old) {
            Instances fresh = plants.in(patch.key(), patch.inTile());
            return patch.area().equals(patch.key().bounds()) ? fresh : old.replacing(patch.inTile(), fresh);
        }

        /** The tile's heights must be current. */
        Tile applyTo(Tile old) {
            Instances instances = applyTo(old.instances());
            return surface == null ? old.with(instances) : surface.patch(old, patch.area(), instances);
        }
    }

    /**
     * Derives any number of patches, with one wait for the GPU here and one when a result is first applied.
     *
     * @param isDraft whether to save the margins, at the price of some wrong plants along the rim
     */
    List<Result> patch(DerivationPlan plan, List<Patch> patches, boolean isDraft) {
        List<PatchGroup> groups =
                PatchGroup.of(plan, patches, level -> marginMetres(plan, level, stages.size(), isDraft));
        try (Owner extra = new Owner()) {
            List<Run> runs = new ArrayList<>();
            for (PatchGroup group : groups) {
                Scratch buffers = runs.isEmpty() ? scratch : extra.own(new Scratch(gpu, scratch));
                runs.add(new Run(
                        plan,
                        new Patch(group.first().key(), group.area, group.first().through()),
                        isDraft,
                        buffers));
            }
            List<Result> results = new ArrayList<>();
            for (int index = 0; index < groups.size(); index++) {
                PatchGroup group = groups.get(index);
                StageContext work = runs.get(index).finish();
                PlantDownload plants = new PlantDownload(work);
                SurfaceDownload surface =
                        group.first().through() == Through.SURFACE ? new SurfaceDownload(work, group.area) : null;
                group.patches.forEach(patch -> results.add(new Result(patch, plants, surface)));
            }
            return results;
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}
