package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.joml.Vector2d;

/** Lays a river on the ground, with a level that only ever falls. */
final class Rivers {
    /** How far the water lies under its lower bank. */
    private static final double FREEBOARD_METRES = 0.5;

    /** How steeply it may fall towards water that it joins. */
    private static final double APPROACH = 0.12;

    /** Where it has joined other water, it lies this far under that, and out of sight. */
    private static final double SUNK_METRES = 0.03;

    private static final double SMOOTHING_METRES = 30;

    private Rivers() {}

    /** {@code earlier} are the lakes and the wider rivers. */
    static Laid lay(
            String id, Way way, double seaLevel, Function<List<WorldPoint>, double[]> ground, List<Laid> earlier) {
        List<Station> stations = new ArrayList<>(way.stations());
        double[] banks = lowerBanks(stations, ground);
        double[] joined = stations.stream()
                .mapToDouble(station -> levelOfAny(earlier, station.place()))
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
        double[] levels = levels(banks, joined, Spline.gaps(stations));
        double[] standing = joined;
        IntToDoubleFunction isOwn = at -> Double.isNaN(standing[at]) || levels[at] < standing[at] - 0.5 ? 1 : 0;
        List<Stretch> stretches = Stretch.along(stations, levels, ((Way.River) way.kind()).depthMetres(), isOwn);
        return new Laid(id, way, stretches, List.of(), WaterMeshes.river(stations, stretches));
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

    private static double levelOfAny(List<Laid> waters, WorldPoint place) {
        return waters.stream()
                .flatMap(water -> water.under(place, 0).stream())
                .mapToDouble(stretch -> stretch.heightBeside(place))
                .findFirst()
                .orElse(Double.NaN);
    }

    private static double[] levels(double[] banks, double[] joined, double[] gaps) {
        double[] levels =
                Arrays.stream(banks).map(bank -> bank - FREEBOARD_METRES).toArray();
        keepFalling(levels);
        levels = Profiles.smoothed(levels, gaps, SMOOTHING_METRES);
        // Upstream of other water it is no lower than that, and comes down to it in time.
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
        return levels;
    }

    private static void keepFalling(double[] levels) {
        Arrays.parallelPrefix(levels, Math::min);
    }

    private static double[] reversed(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> values[values.length - 1 - at])
                .toArray();
    }
}
