package dev.understory.procedural.way;

import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Lays a road on the ground. */
final class Roads {
    /** Over how many metres a road bends to meet another's height. */
    private static final double JUNCTION_METRES = 28;

    /** Bends are a little shorter on the ground than on the line, so the profile keeps this much under the limit. */
    private static final double MARGIN = 0.97;

    private Roads() {}

    static LaidWay lay(
            String id, Way way, DecalStyle style, Function<List<WorldPoint>, double[]> ground, List<LaidWay> earlier) {
        Way.Road road = (Way.Road) way.kind();
        List<Station> stations = way.stations();
        double[] gaps = Spline.gaps(stations);
        double[] heights = Profiles.smoothed(
                ground.apply(stations.stream().map(Station::place).toList()), gaps, road.smoothingMetres());
        double[] crossed = stations.stream()
                .mapToDouble(station -> heightOfAny(earlier, station.place()))
                .toArray();
        heights = Profiles.meeting(heights, crossed, gaps, JUNCTION_METRES);
        OptionalDouble gradient = gradientOf(way);
        if (gradient.isPresent()) {
            heights = Profiles.limited(heights, gaps, gradient.getAsDouble());
        }
        List<Stretch> stretches = Stretch.along(stations, heights, 0, at -> Math.signum(road.steepestPercent()));
        return new LaidWay(id, way, stretches, decals(id, style, stations, gaps), null);
    }

    /** The rise in each metre that its profile keeps to, if it has a limit. */
    static OptionalDouble gradientOf(Way way) {
        double percent = ((Way.Road) way.kind()).steepestPercent();
        return percent > 0 ? OptionalDouble.of(MARGIN * percent / 100) : OptionalDouble.empty();
    }

    /** The same road through more stations, at other heights. {@code holds} are those of {@link Fords}. */
    static LaidWay relay(LaidWay alone, List<Station> stations, double[] heights, double[] holds) {
        double firmness = alone.stretches.get(0).firmness();
        List<Stretch> plain = Stretch.along(stations, heights, 0, at -> firmness);
        List<Stretch> stretches = IntStream.range(0, plain.size())
                .mapToObj(at -> new Stretch(plain.get(at).from(), plain.get(at).to(), holds[at], firmness))
                .toList();
        DecalStyle style = alone.decals.get(0).style();
        return new LaidWay(
                alone.id, alone.way, stretches, decals(alone.id, style, stations, Spline.gaps(stations)), null);
    }

    private static double heightOfAny(List<LaidWay> roads, WorldPoint place) {
        return roads.stream()
                .flatMap(road -> road.under(place, 1.5).stream())
                .mapToDouble(stretch -> stretch.heightBeside(place))
                .findFirst()
                .orElse(Double.NaN);
    }

    /** Each span holds a whole number of the texture's periods, so moving one knot does not slide the stones of the rest. */
    private static List<Decal> decals(String id, DecalStyle style, List<Station> stations, double[] gaps) {
        double[] spanMetres = new double[stations.get(gaps.length).span()];
        IntStream.range(0, gaps.length)
                .forEach(at -> spanMetres[stations.get(at).span()] += gaps[at]);
        List<Decal> decals = new ArrayList<>();
        double along = 0;
        for (int at = 0; at < gaps.length; at++) {
            Station from = stations.get(at);
            Station to = stations.get(at + 1);
            double length = spanMetres[from.span()];
            double next = along
                    + gaps[at] / length * Decal.PERIOD_METRES * Math.max(1, Math.rint(length / Decal.PERIOD_METRES));
            decals.add(new Decal(
                    style,
                    id,
                    new Decal.End(from.place(), from.halfWidthMetres(), along, at == 0 ? 0 : 1),
                    new Decal.End(to.place(), to.halfWidthMetres(), next, at == gaps.length - 1 ? 0 : 1)));
            along = to.span() == from.span() ? next % Decal.PERIOD_METRES : 0;
        }
        return decals;
    }
}
