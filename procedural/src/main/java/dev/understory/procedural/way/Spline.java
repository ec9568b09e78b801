package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Centripetal Catmull-Rom splines, which never loop between two knots. A knot moves only the two spans on each side. */
final class Spline {
    private static final double LONGEST_STEP_METRES = 4;
    private static final double SHORTEST_STEP_METRES = 0.5;
    private static final double WIDEST_TURN = Math.toRadians(5);

    /** A shore gets longer steps than that, where it would otherwise have more than about this many. */
    private static final int SHORE_STEPS = 300;

    private Spline() {}

    static List<Station> through(List<Way.Knot> knots, boolean isClosed) {
        List<Station> stations = new ArrayList<>();
        int spans = knots.size() - (isClosed ? 0 : 1);
        for (int span = 0; span < spans; span++) {
            Way.Knot from = knots.get(span);
            Way.Knot to = knots.get((span + 1) % knots.size());
            Vector2d start = tangent(place(knots, span - 1, isClosed), from.place(), to.place());
            Vector2d end = tangent(place(knots, span + 2, isClosed), to.place(), from.place())
                    .negate();
            int steps = steps(from.place(), to.place(), start, end);
            steps = isClosed ? Math.min(steps, Math.max(3, SHORE_STEPS / spans)) : steps;
            for (int step = 0; step < steps; step++) {
                double t = (double) step / steps;
                double width = from.widthMetres() + (to.widthMetres() - from.widthMetres()) * t * t * (3 - 2 * t);
                stations.add(new Station(hermite(from.place(), to.place(), start, end, t), width / 2, span));
            }
        }
        Way.Knot last = knots.get(spans % knots.size());
        stations.add(new Station(last.place(), last.widthMetres() / 2, spans));
        return stations;
    }

    /** Beyond an open end the line runs straight on. */
    private static WorldPoint place(List<Way.Knot> knots, int index, boolean isClosed) {
        int last = knots.size() - 1;
        if (isClosed || (index >= 0 && index <= last)) {
            return knots.get(Math.floorMod(index, knots.size())).place();
        }
        return knots.get(index < 0 ? 1 : last - 1)
                .place()
                .towards(knots.get(index < 0 ? 0 : last).place(), 2);
    }

    /** At {@code own}, for the span that leads to {@code after}. */
    private static Vector2d tangent(WorldPoint before, WorldPoint own, WorldPoint after) {
        double back = Math.sqrt(own.distance(before));
        double ahead = Math.sqrt(own.distance(after));
        return between(before, own)
                .div(back)
                .sub(between(before, after).div(back + ahead))
                .add(between(own, after).div(ahead))
                .mul(ahead);
    }

    private static int steps(WorldPoint from, WorldPoint to, Vector2d start, Vector2d end) {
        Vector2d chord = between(from, to);
        // A span turns fastest near its knots, at about this rate.
        double turn = 4 * Math.max(Math.abs(start.angle(chord)), Math.abs(end.angle(chord)));
        double wanted = Math.max(chord.length() / LONGEST_STEP_METRES, turn / WIDEST_TURN);
        return (int) Math.ceil(Math.min(wanted, chord.length() / SHORTEST_STEP_METRES));
    }

    private static WorldPoint hermite(WorldPoint from, WorldPoint to, Vector2d start, Vector2d end, double t) {
        Vector2d offset = between(from, to)
                .mul(t * t * (3 - 2 * t))
                .fma(t * (1 - t) * (1 - t), start)
                .fma(t * t * (t - 1), end);
        return from.moved(offset.x, offset.y);
    }

    static Vector2d between(WorldPoint from, WorldPoint to) {
        return new Vector2d(to.x() - from.x(), to.z() - from.z());
    }

    /** The unit direction of a curve at a station. */
    static Vector2d heading(List<Station> stations, int index) {
        Vector2d way = between(
                stations.get(Math.max(0, index - 1)).place(),
                stations.get(Math.min(stations.size() - 1, index + 1)).place());
        return way.lengthSquared() == 0 ? new Vector2d(1, 0) : way.normalize();
    }

    /** For each station but the last, the metres to the next. */
    static double[] gaps(List<Station> stations) {
        return IntStream.range(1, stations.size())
                .mapToDouble(index -> stations.get(index - 1)
                        .place()
                        .distance(stations.get(index).place()))
                .toArray();
    }
}
