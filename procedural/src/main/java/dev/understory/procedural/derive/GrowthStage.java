package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.GrowthLayer;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.library.Species;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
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

    /** The bits of a kept spot that say there is a plant to draw; see shaders/growth/cells.glsl. */
    private static final int FOOTPRINT_BITS = 0xFFF << 16;

    /** A plant depends on bids within a cell of it, and those on the larger plants within one of their cells. */
    @Override
    public double reachMetres(Plan plan, int level) {
        return plan.tiersAt(level).stream()
                .mapToDouble(tier -> 2 * CellGrid.sideMetres(tier, level))
                .sum();
    }

    @Override
    public void run(Work work, WorldRect area) {
        List<CellGrid> grids = grids(work, area);
        work.setGrids(grids);
        int cells = cellCount(work);
        Scratch scratch = work.scratch;
        scratch.bids.reserve(8L * cells).zero(0, 2L * cells);
        scratch.kept.reserve(4L * cells);
        scratch.plants.reserve(4L * Instances.WORDS * cells);
        for (int index = 0; index < grids.size(); index++) {
            CellGrid grid = grids.get(index);
            for (Biome biome : work.planes.biomes) {
                for (GrowthLayer layer : biome.layers()) {
                    if (layer.tier() == grid.tier()) {
                        propose(work, layer, index);
                    }
                }
            }
            Program resolve = work.gpu.programs().get("growth/resolve.comp").ints("tierIndex", index);
            work.dispatch(resolve, grid.columns(), grid.rows(), Use.reads(3, scratch.bids));
        }
    }

    private List<CellGrid> grids(Work work, WorldRect area) {
        int level = work.tile.level();
        double margin = reachMetres(work.plan, level);
        List<CellGrid> grids = new ArrayList<>();
        int firstCell = 0;
        for (Tier tier : work.plan.tiersAt(level)) {
            CellGrid grid = CellGrid.covering(tier, level, area.widened(margin), firstCell);
            grids.add(grid);
            firstCell = grid.endCell();
            margin -= 2 * CellGrid.sideMetres(tier, level);
        }
        return grids;
    }

    private static int cellCount(Work work) {
        return work.grids().stream().mapToInt(CellGrid::endCell).max().orElse(0);
    }

    private static void propose(Work work, GrowthLayer layer, int tierIndex) {
        work.scratch.table.set(describe(work, layer, tierIndex));
        CellGrid grid = work.grids().get(tierIndex);
        work.dispatch(
                work.withRules("growth/propose.comp", layer.code()).ints("canopyTiers", tierIndex),
                grid.columns(),
                grid.rows(),
                Use.writes(2, work.scratch.plants),
                Use.writes(3, work.scratch.bids));
    }

    /** Lays out the block of shaders/growth/propose.comp. */
    private static int[] describe(Work work, GrowthLayer layer, int tierIndex) {
        Tier tier = layer.tier();

        int seed = layer.fullName().hashCode() * 0x2C1B3C6D + work.plan.world.shortSeed() * 0x297A2D39;
        Words words = new Words()
                .ints(
                        work.plan.ecology.indexOf(layer.fullName()),
                        seed,
                        tierIndex,
                        layer.choices().size())
                .floats(layer.scale().least(), layer.scale().most())
                .floats(
                        lean(layer.tiltDegrees().least()),
                        lean(layer.tiltDegrees().most()))
                .floats(layer.chancePerCell())
                .floats(layer.footprintMetres(), layer.edgeScale(), layer.align())
                .ints(work.planes.ofBiome(layer.biome()), work.planes.ofOverride(layer))
                .ints(tier.lastWholeLevel(), tier.holdsTrees() ? 1 : 0);
        double total =
                layer.choices().stream().mapToDouble(GrowthLayer.Choice::weight).sum();
        double below = 0;
        for (GrowthLayer.Choice choice : layer.choices()) {
            Species species = choice.species();
            words.floats(choice.tintFrom().roots()).floats(below / total);
            words.floats(choice.tintTo().roots()).floats(species.crownMetres());
            words.ints(species.firstModel(), species.variants(), 0, 0);
            below += choice.weight();
        }
        return words.toArray();
    }

    private static double lean(double degrees) {
        return Math.tan(Math.toRadians(degrees));
    }

    /** Reads back the plants that were kept in the wanted area, in the order of their cells. */
    static Instances collect(Work work, WorldRect inTile) {
        if (work.tile.level() > LAST_LEVEL_WITH_INSTANCES) {
            return Instances.NONE;
        }
        int cells = cellCount(work);
        int[] kept = work.scratch.kept.readInts(0, cells);
        Instances all = new Instances(work.scratch.plants.readInts(0, cells * Instances.WORDS));
        return all.select(inTile, cell -> (kept[cell] & FOOTPRINT_BITS) != 0)
                .plus(work.pinned.select(inTile, pin -> true));
    }
}
