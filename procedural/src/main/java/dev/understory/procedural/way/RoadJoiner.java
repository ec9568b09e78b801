package dev.understory.procedural.way;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Fits all roads' heights together, so that they are one surface where they meet, ford rivers, and keep their gradients. */
final class RoadJoiner {
    /** A road with no limit may get this much steeper than it was, to meet another or to reach a ford. */
    private static final double LEEWAY = 0.1;

    /** Of the gradient that it may have: the rest is for a river's own fall. */
    private static final double FORD_SHARE = 0.75;

    /** Blending with the other road adds a little to the gradient beside a junction. */
    private static final double BLEND_MARGIN = 0.95;

    /** A sharp crest or dip would overshoot on the ground. They are rounded widely, and then closely where that undid a junction. */
    private static final List<Double> ROUNDING_METRES = List.of(10.0, 3.5);

    private record Joined(LaidWay alone, List<Station> stations, double[] heights, double[] holds, LaidWay laid) {}

    private List<Way> lines = List.of();
    private Junctions junctions = new Junctions(List.of(), List.of());
    private Map<String, Joined> joined = Map.of();

    /** {@code alone} are the roads as each would lie by itself. One that comes out as before is the same object. */
    List<LaidWay> join(List<LaidWay> alone, List<LaidWay> rivers) {
        List<Way> roadWays = alone.stream().map(laid -> laid.way).toList();
        List<Way> riverWays = rivers.stream().map(laid -> laid.way).toList();
        List<Way> now = Stream.concat(roadWays.stream(), riverWays.stream()).toList();
        if (!now.equals(lines)) {
            lines = now;
            junctions = new Junctions(roadWays, riverWays);
        }
        int[] firsts = new int[alone.size() + 1];
        for (int road = 0; road < alone.size(); road++) {
            firsts[road + 1] = firsts[road] + stationsOf(road).size();
        }
        List<Fords> fords = IntStream.range(0, alone.size())
                .mapToObj(road -> fordsOf(alone.get(road), stationsOf(road), rivers))
                .toList();
        double[] fitted = fit(alone, firsts, fords);
        Map<String, Joined> fresh = new LinkedHashMap<>();
        for (int road = 0; road < alone.size(); road++) {
            double[] heights = Arrays.copyOfRange(fitted, firsts[road], firsts[road + 1]);
            fresh.put(
                    alone.get(road).id,
                    lay(
                            alone.get(road),
                            stationsOf(road),
                            heights,
                            fords.get(road).holds()));
        }
        joined = fresh;
        return fresh.values().stream().map(Joined::laid).toList();
    }

    private List<Station> stationsOf(int road) {
        return junctions.roads.get(road).stations();
    }

    private static Fords fordsOf(LaidWay road, List<Station> stations, List<LaidWay> rivers) {
        double limit = Roads.gradientOf(road.way).orElse(LEEWAY);
        List<LaidWay> near =
                rivers.stream().filter(river -> river.reach.touches(road.reach)).toList();
        return Fords.of(stations, near, FORD_SHARE * Math.min(LEEWAY, limit));
    }

    private double[] fit(List<LaidWay> alone, int[] firsts, List<Fords> fords) {
        int count = firsts[alone.size()];
        double[] heights = new double[count];
        double[] pins = new double[count];
        double[] gradients = new double[count];
        HeightGraph graph = new HeightGraph(count);
        for (int road = 0; road < alone.size(); road++) {
            double[] own = junctions.roads.get(road).interpolate(alone.get(road).heights());
            double[] gaps = Spline.gaps(stationsOf(road));
            OptionalDouble limit = Roads.gradientOf(alone.get(road).way);
            int first = firsts[road];
            System.arraycopy(own, 0, heights, first, own.length);
            System.arraycopy(fords.get(road).pins(), 0, pins, first, own.length);
            for (int at = 0; at < gaps.length; at++) {
                double rise = Math.abs(own[at + 1] - own[at]);
                double gradient = limit.isPresent() ? BLEND_MARGIN * limit.getAsDouble() : rise / gaps[at] + LEEWAY;
                // A road that lies as it should by itself is not moved.
                graph.link(first + at, first + at + 1, Math.max(rise, gradient * gaps[at]));
                gradients[first + at] = gradient;
                gradients[first + at + 1] = gradient;
            }
        }
        for (Junctions.Tie tie : junctions.ties) {
            int own = firsts[tie.road()] + tie.station();
            int other = firsts[tie.otherRoad()] + tie.otherStation();
            graph.link(own, other, Math.min(gradients[own], gradients[other]) * tie.alongMetres());
        }
        for (double reach : ROUNDING_METRES) {
            heights = graph.fit(heights, pins);
            for (int road = 0; road < alone.size(); road++) {
                double[] own = Arrays.copyOfRange(heights, firsts[road], firsts[road + 1]);
                System.arraycopy(
                        Profiles.smoothed(own, Spline.gaps(stationsOf(road)), reach),
                        0,
                        heights,
                        firsts[road],
                        own.length);
            }
        }
        return heights;
    }

    private Joined lay(LaidWay alone, List<Station> stations, double[] heights, double[] holds) {
        Joined old = joined.get(alone.id);
        boolean isSame = old != null
                && old.alone.equals(alone)
                && old.stations.equals(stations)
                && Arrays.equals(old.heights, heights)
                && Arrays.equals(old.holds, holds);
        return isSame
                ? Objects.requireNonNull(old)
                : new Joined(alone, stations, heights, holds, Roads.relay(alone, stations, heights, holds));
    }
}
