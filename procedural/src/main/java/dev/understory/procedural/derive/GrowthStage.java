package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.rule.Field;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.List;

/**
 * Places plants, tier by tier from the largest. In each tier the layers bid for cells, and then the bids whose
 * footprints would overlap another are dropped.
 */
final class GrowthStage implements Stage {
    /** Tiles above this level only take the colour of their trees. */
    static final int LAST_LEVEL_WITH_INSTANCES = 4;

    /** A plant depends on bids within a cell of it, and those on the larger plants within one of their cells. */
    @Override
    public double reachMetres(DerivationPlan plan, int level) {
        return plan.tiersAt(level).stream()
                .mapToDouble(tier -> 2 * CellGrid.sideMetres(tier, level))
                .sum();
    }

    @Override
    public double draftReachMetres(DerivationPlan plan, int level) {
        return 4 * plan.cellMetres(level);
    }

    @Override
    public void run(StageContext work, WorldRect area) {
        work.setGrids(grids(work, area));
        int cells = cellCount(work);
        Scratch scratch = work.scratch;
        scratch.bids.reserve(8L * cells).fill(0, 2L * cells, 0);
        scratch.details.reserve(16L * cells);
        scratch.kept.reserve(4L * cells);
        scratch.plants.reserve(4L * Instances.WORDS * cells);
        for (int index = 0; index < work.grids().size(); index++) {
            grow(work, index);
        }
    }

    private List<CellGrid> grids(StageContext work, WorldRect area) {
        int level = work.tile.level();
        double margin = reachMetres(work.plan, level);
        List<CellGrid> grids = new ArrayList<>();
        int firstCell = 0;
        for (Tier tier : work.plan.tiersAt(level)) {
            CellGrid grid = CellGrid.covering(
                    tier, level, area.widened(work.isDraft ? 2 * CellGrid.sideMetres(tier, level) : margin), firstCell);
            grids.add(grid);
            firstCell = grid.endCell();
            margin -= 2 * CellGrid.sideMetres(tier, level);
        }
        return grids;
    }

    static int cellCount(StageContext work) {
        return work.grids().stream().mapToInt(CellGrid::endCell).max().orElse(0);
    }

    private static void grow(StageContext work, int tierIndex) {
        CellGrid grid = work.grids().get(tierIndex);
        int level = work.tile.level();
        double samplesPerCell = CellGrid.sideMetres(grid.tier(), level) / work.plan.cellMetres(level);
        LayerTable table = new LayerTable(work.plan);
        for (Biome biome : work.planes.biomes) {
            List<GrowthLayer> layers = biome.layers().stream()
                    .filter(layer -> layer.tier() == grid.tier())
                    .toList();
            int[] blocks = layers.isEmpty() ? new int[0] : work.presence().cellBlocks(biome, grid, samplesPerCell);
            if (blocks.length > 0) {
                layers.forEach(layer -> bid(work, layer, tierIndex, table, blocks));
            }
        }
        Scratch scratch = work.scratch;
        if (table.words().length == 0) {
            scratch.kept.fill(grid.firstCell(), (long) grid.columns() * grid.rows(), 0);
            return;
        }
        int road = work.planes.of(Field.ROAD);
        int water = work.planes.of(Field.WATER);
        String constants =
                "const int TIER_INDEX = " + tierIndex + ";\nconst bool HAS_WAYS = " + (road + water > 0) + ";";
        work.dispatch(
                work.gpu.programs().generated("growth/resolve.comp", constants).ints("wayPlanes", road, water),
                grid.columns(),
                grid.rows(),
                Use.writes(2, scratch.plants),
                Use.fetched(4, scratch.bids, 2),
                Use.fetched(5, scratch.details),
                Use.fetched(6, scratch.temporary.set(table.words())));
    }

    private static void bid(StageContext work, GrowthLayer layer, int tierIndex, LayerTable table, int[] blocks) {
        Program program = work.withRules("growth/bid.comp", layer.code())
                .ints("canopyTiers", tierIndex)
                .ints("tierIndex", tierIndex)
                .ints("layerSeed", table.seedOf(layer))
                .ints("tablePlace", table.add(layer))
                .ints("biomeAndOverridePlanes", work.planes.ofBiome(layer.biome()), work.planes.ofOverride(layer))
                .floats("chancePerCell", layer.chancePerCell())
                .floats("footprintMetres", layer.footprintMetres())
                .floats("scales", layer.scale().least(), layer.scale().most(), layer.edgeScale());
        work.dispatchBlocks(
                program,
                blocks,
                BiomeCoverage.CELL_BLOCK,
                Use.writes(3, work.scratch.bids),
                Use.writes(4, work.scratch.details));
    }
}
