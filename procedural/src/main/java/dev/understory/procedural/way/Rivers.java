package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector2d;

/** Lays a river on the ground, with a level that only ever falls. */
final class Rivers {
    /** How far the water lies under its lower bank. */
    private static final double FREEBOARD_METRES = 0.5;

    /** How steeply it may fall towards water that it joins. */
    static final double APPROACH = 0.12;

    /** Where it has joined other water, it lies this far under that, and out of sight. */
    static final double SUNK_METRES = 0.03;

    private static final double SMOOTHING_METRES = 30;

    /** Within this of another way it gets closer stations. */
    private static final double NEAR_METRES = 8;

    private Rivers() {}

    /**
     * What a river has to fit.
     *
     * @param waters the lakes and the wider rivers
     * @param isJoined whether it is fitted closely, as {@link Layout#joinsWays} has it
     */
    record Surroundings(double seaLevel, List<LaidWay> waters, List<LaidWay> roads, boolean isJoined) {
        boolean passesNear(Station station) {
            double reach = station.halfWidthMetres() + NEAR_METRES;
            return Stream.concat(waters.stream(), roads.stream())
                    .flatMap(other -> other.reaching(WorldRect.around(station.place(), station.halfWidthMetres())))
                    .anyMatch(stretch -> stretch.outside(station.place()) < reach);
        }

        boolean isForded(Station station) {
            return roads.stream()
                    .anyMatch(road -> road.under(station.place(), Centrelines.TOUCHING_METRES / 2)
                            .isPresent());
        }
    }

    static LaidWay lay(String id, Way way, Function<List<WorldPoint>, double[]> ground, Surroundings around) {
        List<Station> coarse = way.stations();
        List<Station> stations = new ArrayList<>(
                around.isJoined
                        ? Subdivision.of(coarse, at -> around.passesNear(coarse.get(at)))
                                .stations()
                        : coarse);
        double seaLevel = around.seaLevel;
        double[] banks = lowerBanks(stations, ground);
        double[] joined = IntStream.range(0, stations.size())
                .mapToDouble(at -> levelOfAny(
                        around.waters,
                        touchedBy(stations, at, around.isJoined),
                        stations.get(at).place()))
                .toArray();
        for (int at = 0; at < banks.length; at++) {
            joined[at] = Double.isNaN(joined[at]) && banks[at] < seaLevel + FREEBOARD_METRES ? seaLevel : joined[at];
            banks[at] = Double.isNaN(joined[at]) ? banks[at] : joined[at] + FREEBOARD_METRES;
        }
        if (banks[0] < banks[banks.length - 1]) {
            Collections.reverse(stations);
            banks = reversed(banks);
            joined = reversed(joined);
        }
        double[] gaps = Spline.gaps(stations);
        double[] levels = naturalLevels(banks, gaps);
        if (around.isJoined) {
            RiverProfile.fit(levels, joined, gaps, at -> around.isForded(stations.get(at)));
        } else {
            approach(levels, joined, gaps);
        }
        double[] standing = joined;
        IntToDoubleFunction isOwn = at -> Double.isNaN(standing[at]) || levels[at] < standing[at] - 0.5 ? 1 : 0;
        List<Stretch> stretches = Stretch.along(stations, levels, ((Way.River) way.kind()).depthMetres(), isOwn);
        Confluences confluences = around.isJoined
                ? new Confluences(around.waters.stream()
                        .filter(water -> !water.way.isClosed())
                        .toList())
                : Confluences.NONE;
        return new LaidWay(
                id, way, stretches, List.of(), WaterMeshes.river(stations, stretches, confluences), confluences);
    }

    /** Its middle, and if asked its two edges: one that leaves a lake at a slant is in it for as long as either is. */
    private static List<WorldPoint> touchedBy(List<Station> stations, int at, boolean hasEdges) {
        WorldPoint middle = stations.get(at).place();
        Vector2d aside = Spline.heading(stations, at)
                .perpendicular()
                .mul(stations.get(at).halfWidthMetres());
        return hasEdges
                ? List.of(middle, middle.moved(aside.x, aside.y), middle.moved(-aside.x, -aside.y))
                : List.of(middle);
    }

    private static double[] lowerBanks(List<Station> stations, Function<List<WorldPoint>, double[]> ground) {
        List<WorldPoint> places = new ArrayList<>();
        for (int at = 0; at < stations.size(); at++) {
            Station station = stations.get(at);
            Vector2d aside = Spline.heading(stations, at).perpendicular().mul(station.halfWidthMetres() + 1);
            places.add(station.place().moved(aside.x, aside.y));
            places.add(station.place().moved(-aside.x, -aside.y));
        }
        double[] heights = ground.apply(places);
        return IntStream.range(0, stations.size())
                .mapToDouble(at -> Math.min(heights[2 * at], heights[2 * at + 1]))
                .toArray();
    }

    private static double levelOfAny(List<LaidWay> waters, List<WorldPoint> touched, WorldPoint middle) {
        return waters.stream()
                .filter(water ->
                        touched.stream().anyMatch(place -> water.under(place, 0).isPresent()))
                .mapToDouble(
                        water -> water.levelAt(water.under(middle, Way.WIDEST).orElse(water.stretches.get(0)), middle))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double[] naturalLevels(double[] banks, double[] gaps) {
        double[] levels =
                Arrays.stream(banks).map(bank -> bank - FREEBOARD_METRES).toArray();
        keepFalling(levels);
        return Profiles.smoothed(levels, gaps, SMOOTHING_METRES);
    }

    /** Upstream of other water it is no lower than that, and comes down to it in time. This leaves steps, as format 1 has them. */
    private static void approach(double[] levels, double[] joined, double[] gaps) {
        double floor = Double.NEGATIVE_INFINITY;
        double ceiling = Double.POSITIVE_INFINITY;
        for (int at = levels.length - 1; at >= 0; at--) {
            if (Double.isNaN(joined[at])) {
                ceiling += (APPROACH + (ceiling - floor > 1 ? 1 : 0)) * gaps[Math.min(at, gaps.length - 1)];
            } else {
                floor = joined[at] - SUNK_METRES;
                ceiling = floor;
            }
            levels[at] = Math.max(floor, Math.min(ceiling, levels[at]));
        }
        keepFalling(levels);
    }

    static void keepFalling(double[] levels) {
        Arrays.parallelPrefix(levels, Math::min);
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> values[values.length - 1 - at])
                .toArray();
    }
}
