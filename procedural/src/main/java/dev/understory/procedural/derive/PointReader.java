package dev.understory.procedural.derive;

import dev.understory.procedural.biome.Biome;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
/** Answers questions about one point by deriving the few samples around it. */
final class PointReader {
    private final Pipeline pipeline;
    private final Plan plan;
    private final WorldPoint point;

    PointReader(Pipeline pipeline, Plan plan, WorldPoint point) {
        WorldShape shape = plan.world.shape();
        if (!shape.contains(point.x(), point.z())) {
            throw new InputException("the point [" + InputException.plain(point.x()) + ", "
                    + InputException.plain(point.z()) + "] is outside the world, which is "
                    + shape.describeSize());
        }
        this.pipeline = pipeline;
        this.plan = plan;
        this.point = point;
    }

    Probe probe() {
        Work work = run(Pipeline.Through.BIOMES);
        Biome strongest = work.planes.biomes.get(0);
        double most = -1;
        for (Biome biome : work.planes.biomes) {
            double weight = read(work, work.planes.ofBiome(biome.id()));
            strongest = weight > most ? biome : strongest;
            most = Math.max(most, weight);
        }
        return new Probe(read(work, PlaneLayout.HEIGHT), strongest.id());
    }

    private Work run(Pipeline.Through through) {
        TileKey tile = plan.world.shape().tileAt(0, point.x(), point.z());
        return pipeline.run(plan, tile, WorldRect.around(point, plan.cellMetres(0)), through);
    }

    private double read(Work work, int plane) {
        double x = point.x() / plan.cellMetres(0);
        double z = point.z() / plan.cellMetres(0);
        int columns = work.window.columns();
        float[] rows =
                work.scratch.planes.readFloats((long) work.firstWord(plane) + work.window.indexOf((int) x, (int) z), columns + 2);
        double north = rows[0] + ((double) rows[1] - rows[0]) * (x % 1);
        double south = rows[columns] + ((double) rows[columns + 1] - rows[columns]) * (x % 1);
        return north + (south - north) * (z % 1);
    }
}
