package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;

/** Colours the ground and packs a tile's maps into the temporary buffer: heights, relief, then colour. */
final class SurfaceStage implements Stage {
    /** By level, as ever fewer trees are drawn: how far the ground takes the colour of the crowns over it. */
    private static final double[] CROWN_SHARES = {0, 0, 0.3, 0.8, 1};

    /** A crown is no wider than its cell, and the samples that cover an area lie up to one of theirs outside it. */
    @Override
    public double reachMetres(Plan plan, int level) {
        double crown = plan.tiers.stream()
                .filter(Tier::holdsTrees)
                .mapToDouble(tier -> CellGrid.sideMetres(tier, level))
                .max()
                .orElse(0);
        return crown + plan.cellMetres(level);
    }

    @Override
    public void run(Work work, WorldRect area) {
        Window samples = work.samplesOf(area);
        // The bids' details are no longer needed.
        GpuBuffer sums = work.scratch.details.reserve(8L * work.window.count());
        sums.fill(0, 2L * work.window.count(), 0);
        RuleCode heat = work.plan.extra;
        if (heat == null) {
            work.planes.biomes.forEach(biome -> addGround(work, biome, samples, sums));
        } else {
            work.dispatch(work.withRules("derive/heat.comp", heat), samples, Use.writes(4, sums));
        }
        Program program = work.gpu
                .programs()
                .generated(
                        "derive/surface.comp",
                        "const int TREE_TIERS = " + (heat == null && !work.plan.showsBiomes ? work.treeTiers() : 0)
                                + ";")
                .floats("crownShare", CROWN_SHARES[Math.min(work.tile.level(), CROWN_SHARES.length - 1)]);
        GpuBuffer maps = work.scratch.temporary.reserve(12L * samples.count());
        work.dispatch(program, samples, Use.reads(2, work.scratch.plants), Use.writes(3, maps), Use.reads(4, sums));
    }

    private static void addGround(Work work, Biome biome, Window samples, GpuBuffer sums) {
        int[] blocks = work.presence().sampleBlocks(biome);
        if (blocks.length == 0) {
            return;
        }
        Words covers = new Words();
        biome.covers().forEach(cover -> cover.writeTo(covers, work.plan.showsBiomes ? biome.colour() : null));
        work.scratch.table.set(covers.toArray());
        Program program = work.withRules("derive/ground.comp", biome.coverCode())
                .ints("biomePlane", work.planes.ofBiome(biome.id()))
                .ints("area", samples.x(), samples.z(), samples.columns(), samples.rows());
        work.dispatchBlocks(program, blocks, Presence.BLOCK, Use.writes(4, sums));
    }
}
