package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;

/** Colours the ground and packs a tile's maps into the temporary buffer: heights, relief, then colour. */
final class SurfaceStage implements Stage {
    /** A crown is no wider than its cell, and the samples that cover an area lie up to one of theirs outside it. */
    @Override
    public double reachMetres(Plan plan, int level) {
        double crown = plan.tiersAt(level).stream()
                .mapToDouble(tier -> CellGrid.sideMetres(tier, level))
                .max()
                .orElse(0);
        return crown + plan.cellMetres(level);
    }

    @Override
    public void run(Work work, WorldRect area) {
        Window samples = work.samplesOf(area);
        RuleCode heat = work.plan.extra;
        if (heat == null) {
            work.planes.biomes.forEach(biome -> addGround(work, biome, samples));
        } else {
            work.dispatch(work.withRules("derive/heat.comp", heat), samples);
        }
        long treeTiers =
                work.grids().stream().filter(grid -> grid.tier().holdsTrees()).count();
        Program program = work.gpu
                .programs()
                .get("derive/surface.comp")
                .ints("treeTiers", (int) treeTiers)
                .ints("showsHeat", heat == null ? 0 : 1);
        GpuBuffer maps = work.scratch.temporary.reserve(12L * samples.count());
        work.dispatch(program, samples, Use.reads(2, work.scratch.plants), Use.writes(3, maps));
    }

    private static void addGround(Work work, Biome biome, Window samples) {
        Words covers = new Words();
        biome.covers().forEach(cover -> cover.writeTo(covers));
        work.scratch.table.set(covers.toArray());
        Program program = work.withRules("derive/ground.comp", biome.coverCode());
        work.dispatch(program.ints("biomePlane", work.planes.ofBiome(biome.id())), samples);
    }
}
