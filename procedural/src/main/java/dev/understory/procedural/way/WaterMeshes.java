package dev.understory.procedural.way;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Makes the surfaces of rivers and lakes. They reach under their banks, so the ground draws the shoreline. */
final class WaterMeshes {
    private static final double OVERLAP_METRES = 2.2;

    /** Over how many stations a current dies away into standing water. */
    private static final int CALMING = 6;

    private WaterMeshes() {}

    static Water lake(List<Station> shore, double level) {
        WorldRect bounds = boundsOf(shore, 0);
        Words vertices = new Words();
        for (Station station : shore) {
            vertices.floats(station.place().x() - bounds.minX(), station.place().z() - bounds.minZ(), level, 0)
                    .floats(0, 0, 0, 0)
                    .floats(1, 0, 1, 0);
        }
        return new Water(bounds, new HeightRange(level, level), vertices.toArray(), Outline.triangles(shore));
    }

    /** A ribbon, with one more rung beyond each end for the round of the bed there. */
    static Water river(List<Station> stations, List<Stretch> stretches, Confluences confluences) {
        DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        WorldRect bounds = boundsOf(stations, 1.5 * (Way.WIDEST / 2 + OVERLAP_METRES));
        Words vertices = new Words();
        Words indices = new Words();
        double seconds = 0;
        WorldPoint before = stations.get(0).place();
        for (int rung = -1; rung <= stations.size(); rung++) {
            int at = Math.max(0, Math.min(stretches.size(), rung));
            Stretch stretch = stretches.get(Math.min(at, stretches.size() - 1));
            Stretch.End end = at < stretches.size() ? stretch.from() : stretch.to();
            Vector2d way = Spline.heading(stations, at);
            double half = end.halfWidthMetres() + OVERLAP_METRES;
            WorldPoint middle = end.place().moved((rung - at) * half * way.x, (rung - at) * half * way.y);
            seconds += middle.distance(before) / stretch.speed();
            before = middle;
            double current = around(stretches, at, CALMING)
                    .mapToDouble(Stretch::firmness)
                    .average()
                    .orElseThrow();
            double fall = around(stretches, at, 2)
                    .mapToDouble(Stretch::fall)
                    .average()
                    .orElseThrow();
            for (int side = -1; side <= 1; side += 2) {
                WorldPoint edge =
                        middle.moved(-side * half * way.y - bounds.minX(), side * half * way.x - bounds.minZ());
                double level = end.height() + confluences.tilt(end.place(), edge.moved(bounds.minX(), bounds.minZ()));
                levels.accept(level);
                vertices.floats(edge.x(), edge.z(), level, stretch.depthMetres())
                        .floats(
                                side * half,
                                seconds,
                                Math.max(0, 2 * current - 1),
                                Math.min(0.85, 5 * Math.max(0, fall - 0.015)))
                        .floats(way.x, way.y, end.halfWidthMetres(), 0);
            }
            if (rung >= 0) {
                indices.ints(2 * rung, 2 * rung + 1, 2 * rung + 2, 2 * rung + 2, 2 * rung + 1, 2 * rung + 3);
            }
        }
        return new Water(
                bounds, new HeightRange(levels.getMin(), levels.getMax()), vertices.toArray(), indices.toArray());
    }

    private static Stream<Stretch> around(List<Stretch> stretches, int station, int count) {
        return stretches.subList(Math.max(0, station - count), Math.min(stretches.size(), station + count)).stream();
    }

    private static WorldRect boundsOf(List<Station> stations, double marginMetres) {
        return stations.stream()
                .map(station -> WorldRect.around(station.place(), marginMetres))
                .reduce(WorldRect::union)
                .orElseThrow();
    }
}
