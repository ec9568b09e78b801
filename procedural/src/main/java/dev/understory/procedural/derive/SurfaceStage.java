package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.ground.Material;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Field;
import dev.understory.procedural.rule.RuleCode;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldRect;
import java.util.Map;
import java.util.function.BiConsumer;

/** Chooses the ground's materials, and packs a tile's maps into the temporary buffer, one after another. */
final class SurfaceStage implements Stage {

    /** By level, as ever fewer trees are drawn: how far the ground takes the colour of the crowns over it. */
    private static final double[] CROWN_SHARES = {0, 0, 0.3, 0.8, 1};

    /** A crown is no wider than its cell, and the samples that cover an area lie up to one of theirs outside it. */
    @Override
    public double reachMetres(DerivationPlan plan, int level) {
        double crown = plan.tiers.stream()
                .filter(Tier::holdsTrees)
                .mapToDouble(tier -> CellGrid.sideMetres(tier, level))
                .max()
                .orElse(0);
        return Math.max(crown + plan.cellMetres(level), Decals.reachMetres(plan, level, crown));
    }

    @Override
    public double draftReachMetres(DerivationPlan plan, int level) {
        return plan.cellMetres(level);
    }

    @Override
    public void run(StageContext work, WorldRect area) {
        Window samples = work.samplesOf(area);
        // The bids' details are no longer needed.
        GpuBuffer sums = work.scratch.details.reserve(16L * work.window.count());
        sums.fill(0, 4L * work.window.count(), 0);
        work.planes.biomes.forEach(biome -> addGround(work, biome, samples, sums));
        overlay(work, samples, sums);
        RuleCode heat = work.plan.extra;
        if (heat != null) {
            work.dispatch(work.withRules("derive/heat.comp", heat), samples, Use.writes(4, sums));
        }
        boolean isDiagram = heat != null || work.plan.showsBiomes;
        Program program = work.gpu
                .programs()
                .generated("derive/surface.comp", "const int TREE_TIERS = " + (isDiagram ? 0 : work.treeTiers()) + ";")
                .floats("crownShare", CROWN_SHARES[Math.min(work.tile.level(), CROWN_SHARES.length - 1)])
                .floats("materialShare", isDiagram ? 0 : 1)
                .ints("roadPlane", work.planes.of(Field.ROAD))
                .ints("waterAndGrassPlanes", work.planes.of(Field.WATER), work.planes.grassHeight);
        GpuBuffer maps = work.scratch.temporary.reserve(20L * samples.count());
        work.dispatch(
                program, samples, Use.writes(3, maps), Use.fetched(4, work.scratch.plants, 1), Use.fetched(5, sums));
    }

    private static void addGround(StageContext work, Biome biome, Window samples, GpuBuffer sums) {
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
        work.dispatchBlocks(program, blocks, BiomeCoverage.BLOCK, Use.writes(4, sums));
    }

    private static void overlay(StageContext work, Window samples, GpuBuffer sums) {
        Map<Material, Integer> painted = work.planes.materials;
        if (painted.isEmpty() && work.planes.of(Field.WATER) == 0) {
            return;
        }
        Surfaces surfaces = work.plan.ecology.surfaces();
        Words table = new Words();
        BiConsumer<Material, Integer> add =
                (material, plane) -> table.floats(material.colour().roots())
                        .floats(surfaces.indexOf(material.id()))
                        .ints(plane, 0, 0, 0);
        add.accept(surfaces.material(Surfaces.BED), work.planes.of(Field.WATER));
        painted.forEach(add);
        work.scratch.table.set(table.toArray());
        work.dispatch(
                work.gpu.programs().get("derive/overlay.comp").ints("overlayCount", 1 + painted.size()),
                samples,
                Use.writes(4, sums));
    }
}
