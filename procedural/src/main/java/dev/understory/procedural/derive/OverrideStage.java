package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Tier;
import dev.understory.procedural.library.Catalog;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.TreeMap;

/** Takes out the plants that were deleted or that would overlap a pinned one or a prop, and stands the pinned ones on the ground. */
final class OverrideStage implements Stage {
    /** What an instance has for its layer when it is pinned. */
    static final int PINNED = 2047;

    /** The same for a circle that a prop keeps clear. */
    private static final int CLEARED = 2046;

    /** Two footprints at their widest. */
    private static final double PIN_REACH_METRES = Tier.HUGE.cellMetres();

    @Override
    public void run(StageContext work, WorldRect area) {
        Overrides overrides = work.plan.design.overrides();
        WorldRect near = area.widened(PIN_REACH_METRES);
        List<Overrides.Pin> pins = new TreeMap<>(overrides.pins())
                .values().stream()
                        .filter(pin ->
                                near.contains(pin.place().x(), pin.place().z()))
                        .toList();
        Words words = new Words();
        for (Overrides.Pin pin : pins) {
            describe(words, pin.place(), PINNED, pin.traits().footprintMetres());
        }
        if (work.tile.level() <= GrowthStage.LAST_LEVEL_WITH_INSTANCES) {
            work.plan
                    .sites
                    .clearingsOn(near)
                    .forEach(clearing -> clearing.centres()
                            .forEach(centre -> describe(words, centre, CLEARED, clearing.plantRadiusMetres())));
        }
        for (Overrides.Deletion deletion : overrides.deletions()) {
            // A deletion outlives its layer, in case that comes back.
            if (near.contains(deletion.place().x(), deletion.place().z())
                    && work.plan.ecology.hasLayer(deletion.layer())) {
                describe(words, deletion.place(), work.plan.ecology.indexOf(deletion.layer()), 0);
            }
        }
        int count = words.size() / 4;
        if (count == 0) {
            return;
        }
        GpuBuffer list = work.scratch.temporary.set(words.toArray());
        Program program = work.gpu
                .programs()
                .get("growth/override.comp")
                .ints("counts", count, work.grids().size());
        work.dispatch(program, count, 1, Use.reads(2, work.scratch.plants), Use.writes(3, list));
        Download<float[]> results = list.downloadFloats(0, 4 * pins.size());
        work.pinned = tile -> instances(tile, pins, work.plan.ecology.catalog(), results.get());
    }

    private static void describe(Words words, WorldPoint place, int layer, double footprintMetres) {
        words.ints(StageContext.ticks(place.x()), StageContext.ticks(place.z()), layer)
                .floats(footprintMetres);
    }

    /** The shader has put each pin's height in place of its footprint. */
    private static Instances instances(TileKey tile, List<Overrides.Pin> pins, Catalog catalog, float[] results) {
        Words words = new Words();
        for (int i = 0; i < pins.size(); i++) {
            Overrides.Pin pin = pins.get(i);
            Tier tier = Tier.holding(pin.traits().footprintMetres());
            int lastLevel = tier.holdsTrees() ? GrowthStage.LAST_LEVEL_WITH_INSTANCES : tier.lastWholeLevel();
            if (tile.level() <= lastLevel) {
                words.floats(
                                pin.place().x() - tile.bounds().minX(),
                                results[4 * i + 3],
                                pin.place().z() - tile.bounds().minZ())
                        .ints(pin.traitsIn(catalog).pack(PINNED, lastLevel));
            }
        }
        return new Instances(words.toArray());
    }
}
