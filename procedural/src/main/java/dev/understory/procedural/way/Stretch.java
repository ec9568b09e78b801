package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A straight piece of a way, with its heights found.
 *
 * @param depthMetres of water. For a road it says how firmly that holds against a river at a ford, from 0 to 1.
 * @param firmness 1 where it holds its own: a river between banks, or a road with a gradient to keep. 0 where it yields.
 */
record Stretch(End from, End to, double depthMetres, double firmness) {
    /** How far beyond its edge a way changes anything. Also in shaders/ways/stretches.glsl. */
    static final double REACH_METRES = 32;

    /** The height is that of a road's surface, or of the water. */
    record End(WorldPoint place, double halfWidthMetres, double height) {}

    /** Heights are rounded, so that a change too small to see redoes nothing. */
    static List<Stretch> along(
            List<Station> stations, double[] heights, double depthMetres, IntToDoubleFunction firmness) {
        List<End> ends = IntStream.range(0, stations.size())
                .mapToObj(at -> new End(
                        stations.get(at).place(),
                        stations.get(at).halfWidthMetres(),
                        Math.rint(heights[at] * 1024) / 1024))
                .toList();
        return IntStream.range(1, ends.size())
                .mapToObj(at -> new Stretch(ends.get(at - 1), ends.get(at), depthMetres, firmness.applyAsDouble(at)))
                .toList();
    }

    /** Holds the way itself. */
    WorldRect bounds() {
        return WorldRect.between(from.place, to.place).widened(Math.max(from.halfWidthMetres, to.halfWidthMetres));
    }

    /** Holds all that it changes. */
    WorldRect reach() {
        return bounds().widened(REACH_METRES + 0.1);
    }

    /** Metres beyond its edge; negative on it. */
    double outside(WorldPoint point) {
        double share = point.shareAlong(from.place, to.place);
        return point.distance(from.place.towards(to.place, share))
                - from.halfWidthMetres
                - (to.halfWidthMetres - from.halfWidthMetres) * share;
    }

    double heightBeside(WorldPoint point) {
        return from.height + (to.height - from.height) * point.shareAlong(from.place, to.place);
    }

    /** How fast a river runs here, in metres a second. */
    double speed() {
        return Math.min(2.5, 0.7 + 4.5 * Math.sqrt(fall()));
    }

    /** Metres down for each metre along. */
    double fall() {
        return Math.max(0, from.height - to.height) / (from.place.distance(to.place) + 1e-6);
    }
}
