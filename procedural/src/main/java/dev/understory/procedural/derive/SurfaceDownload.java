package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.function.BiFunction;

/** The maps, decals and grades that {@link SurfaceStage} has just made for an area, on their way from the GPU. */
final class SurfaceDownload {
    private final StageContext work;
    private final WorldRect area;
    private final Window samples;
    private final Download<float[]> heights;
    private final Download<int[]> relief;
    private final Download<int[]> colour;
    private final Download<int[]> materials;
    private final Download<int[]> weights;
    private final Decals decals;
    private final GradeShares grades;

    SurfaceDownload(StageContext work, WorldRect area) {
        this.work = work;
        this.area = area;
        samples = work.samplesOf(area);
        int count = samples.count();
        GpuBuffer maps = work.scratch.temporary;
        heights = maps.downloadFloats(0, count);
        relief = maps.downloadInts(count, count);
        colour = maps.downloadInts(2L * count, count);
        materials = maps.downloadInts(3L * count, count);
        weights = maps.downloadInts(4L * count, count);
        decals = new Decals(work, area);
        grades = new GradeShares(work);
    }

    /** Of the whole area. */
    int[] relief() {
        return relief.get();
    }

    /** Of the whole area. */
    Surfacing surfacing() {
        double cell = work.plan.cellMetres(samples.level());
        return new Surfacing(
                new WorldPoint(samples.x() * cell, samples.z() * cell),
                cell,
                samples.columns(),
                materials.get(),
                weights.get(),
                decals.renewed(List.of(), area),
                grades.renewed(List.of(), work.tile, area));
    }

    /** The area must be just this tile's. */
    Tile tile(Instances plants) {
        return new Tile(
                work.tile, work.shape().cellsPerTile(), heights.get(), relief.get(), colour.get(), surfacing(), plants);
    }

    /** A tile whose heights are current, with other plants, and with a part of it and of the area replaced. */
    Tile patch(Tile old, WorldRect part, Instances plants) {
        Window changed = work.samplesOf(part);
        Window whole = Window.covering(work.shape(), samples.level(), old.key().bounds());
        BiFunction<int[], Download<int[]>, int[]> patched = (values, fresh) -> {
            int[] copy = values.clone();
            Window.copy(changed, samples, fresh.get(), whole, copy);
            return copy;
        };
        Surfacing before = old.surfacing();
        Surfacing surfacing = new Surfacing(
                before.corner(),
                before.cellMetres(),
                before.columns(),
                patched.apply(before.materials(), materials),
                patched.apply(before.weights(), weights),
                decals.renewed(before.decals(), part),
                grades.renewed(before.grades(), old.key(), part));
        return old.dressed(patched.apply(old.relief(), relief), patched.apply(old.colour(), colour), surfacing, plants);
    }
}
