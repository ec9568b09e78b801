package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.procedural.biome.DecalLayer;
import dev.understory.procedural.biome.Range;
import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Gathers the decals of a tile: those of the layout, and those that the biomes' rules strew. */
final class Decals {
    /** Farther away, a strewn decal is smaller than a pixel or two. */
    private static final int LAST_STREWN_LEVEL = 1;

    private static final Comparator<Decal> FIXED_ORDER = Comparator.comparingDouble(
                    (Decal decal) -> decal.from().place().z())
            .thenComparingDouble(decal -> decal.from().place().x())
            .thenComparing(decal -> decal.style().id())
            .thenComparing(decal -> String.valueOf(decal.road()))
            .thenComparingDouble(decal -> decal.to().place().x())
            .thenComparingDouble(decal -> decal.to().place().z());

    private record Strewn(DecalLayer layer, Download<int[]> cells) {}

    private final StageContext work;
    private final List<Strewn> strewn = new ArrayList<>();

    /** Starts to strew an area. */
    Decals(StageContext work, WorldRect area) {
        this.work = work;
        WorldRect near = area.widened(marginMetres(work.plan, work.tile.level()));
        for (Biome biome : work.tile.level() <= LAST_STREWN_LEVEL ? work.planes.biomes : List.<Biome>of()) {
            if (!biome.decals().isEmpty() && work.presence().sampleBlocks(biome).length > 0) {
                biome.decals().forEach(layer -> strewn.add(new Strewn(layer, strew(biome, layer, near))));
            }
        }
    }

    /** A coarse page draws a road wider than it is, so a tile also holds decals that end just short of it. */
    static double marginMetres(DerivationPlan plan, int level) {
        return 2 * plan.cellMetres(level);
    }

    /** How far from an area the rules read, for the strewn decals that count as on it. */
    static double reachMetres(DerivationPlan plan, int level, double crownMetres) {
        return level > LAST_STREWN_LEVEL
                ? 0
                : plan.biomes.stream()
                        .flatMap(biome -> biome.decals().stream())
                        .mapToDouble(layer -> layer.reachMetres()
                                + marginMetres(plan, level)
                                + (layer.density().readsCanopy() ? crownMetres : 0))
                        .max()
                        .orElse(0);
    }

    /** {@code others} with those on a part of the area replaced by what is there now. */
    List<Decal> renewed(List<Decal> others, WorldRect area) {
        int level = work.tile.level();
        WorldRect near = area.widened(marginMetres(work.plan, level));
        List<Decal> all = new ArrayList<>(others);
        all.removeIf(decal -> decal.bounds().touches(near));
        work.plan
                .network
                .decalsOn(near)
                .filter(decal -> decal.road() != null || decal.radiusMetres() > work.plan.cellMetres(level) / 32)
                .forEach(all::add);
        int dirt = work.plan.ecology.surfaces().indexOf(Surfaces.TRODDEN);
        work.plan
                .sites
                .clearingsOn(near)
                .filter(clearing -> level == 0 || (clearing.isTrodden() && level <= LAST_STREWN_LEVEL + 1))
                .map(clearing -> clearing.decal(dirt))
                .filter(decal -> decal.bounds().touches(near))
                .forEach(all::add);
        strewn.forEach(each -> collect(each.layer, each.cells.get(), near, all));
        all.sort(FIXED_ORDER);
        return List.copyOf(all);
    }

    /** With the roads' chunks on an area as they are now. That is quick, so it keeps step with the heights under them. */
    static List<Decal> withRoadsRenewed(List<Decal> old, DerivationPlan plan, int level, WorldRect area) {
        WorldRect near = area.widened(marginMetres(plan, level));
        List<Decal> all = new ArrayList<>(old);
        all.removeIf(decal -> decal.road() != null && decal.bounds().touches(near));
        plan.network.decalsOn(near).filter(decal -> decal.road() != null).forEach(all::add);
        all.sort(FIXED_ORDER);
        return List.copyOf(all);
    }

    private Download<int[]> strew(Biome biome, DecalLayer layer, WorldRect near) {
        int cellTicks = StageContext.ticks(layer.spacingMetres());
        WorldRect around = near.widened(layer.reachMetres());
        int x = Math.floorDiv(StageContext.ticks(around.minX()), cellTicks);
        int z = Math.floorDiv(StageContext.ticks(around.minZ()), cellTicks);
        Window cells = new Window(
                0,
                x,
                z,
                Math.floorDiv(StageContext.ticks(around.maxX()), cellTicks) - x + 1,
                Math.floorDiv(StageContext.ticks(around.maxZ()), cellTicks) - z + 1);
        Program program = work.withRules("derive/scatter_decals.comp", layer.density())
                .ints("cellTicks", cellTicks)
                .ints(
                        "layerSeed",
                        (biome.firstId() + "." + layer.firstStyle()).hashCode() * 0x2C1B3C6D
                                + work.plan.world.shortSeed())
                .ints("biomePlane", work.planes.ofBiome(biome.id()));
        // The bids are no longer needed.
        GpuBuffer sown = work.scratch.bids.reserve(16L * cells.count());
        work.dispatch(program, cells, Use.writes(3, sown));
        return sown.downloadInts(0, 4 * cells.count());
    }

    private static void collect(DecalLayer layer, int[] words, WorldRect near, List<Decal> all) {
        for (int at = 0; at < words.length; at += 4) {
            if (words[at + 2] != 0) {
                Range sizes = layer.sizeMetres();
                Decal decal = Decal.free(
                        layer.style(),
                        new WorldPoint(words[at] * Tier.TICK_METRES, words[at + 1] * Tier.TICK_METRES),
                        sizes.least() + (sizes.most() - sizes.least()) * (words[at + 3] & 255) / 255,
                        (words[at + 3] >>> 8) % 360);
                if (decal.bounds().touches(near)) {
                    all.add(decal);
                }
            }
        }
    }
}
