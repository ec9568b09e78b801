package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * The middle of a road as it is drawn. Its own profile says that only where nothing else shapes the ground, so near any other
 * way, pad or loop of itself the ground is measured.
 *
 * @param ground gives the heights of the finished ground
 */
record RoadSurface(Network network, Function<List<WorldPoint>, double[]> ground) {
    /** Another road's blend reaches no farther than this from its edge. */
    private static final double BLEND_METRES = 10;

    private static final double SHORTEST_RUN_METRES = 0.75;

    /** {@code planned} is the height that its profile has there. */
    record Sample(WorldPoint place, double planned, double height) {}

    /** {@code unplannedPercent} is the part of it that is not in the profile. */
    record Gradient(WorldPoint place, double percent, double unplannedPercent) {}

    List<Sample> of(LaidWay road) {
        List<Station> coarse = road.ends()
                .map(end -> new Station(end.place(), end.halfWidthMetres(), 0))
                .toList();
        Centrelines own = new Centrelines(List.of(coarse));
        List<LaidWay> others = network.ways.stream()
                .filter(other -> !other.equals(road) && other.reach.touches(road.reach))
                .toList();
        boolean[] isDisturbed = new boolean[coarse.size()];
        for (int at = 0; at < coarse.size(); at++) {
            Station station = coarse.get(at);
            isDisturbed[at] = !own.passing(0, at, BLEND_METRES).isEmpty()
                    || others.stream().anyMatch(other -> reaches(other, station.place()));
        }
        Subdivision fine = Subdivision.of(coarse, at -> isDisturbed[at]);
        double[] planned = fine.interpolate(road.heights());
        int[] measured = IntStream.range(0, planned.length)
                .filter(at -> isDisturbed[(int) fine.origins()[at]] || isDisturbed[(int) Math.ceil(fine.origins()[at])])
                .toArray();
        double[] found = ground.apply(Arrays.stream(measured)
                .mapToObj(at -> fine.stations().get(at).place())
                .toList());
        double[] heights = planned.clone();
        IntStream.range(0, found.length).forEach(index -> heights[measured[index]] = found[index]);
        return IntStream.range(0, planned.length)
                .mapToObj(at -> new Sample(fine.stations().get(at).place(), planned[at], heights[at]))
                .toList();
    }

    private static boolean reaches(LaidWay other, WorldPoint place) {
        double reach = other.water == null ? BLEND_METRES : Stretch.REACH_METRES;
        return other.under(place, 0).isPresent()
                || other.reaching(WorldRect.around(place, 0)).anyMatch(stretch -> stretch.outside(place) < reach);
    }

    /** The gradients of the road, each over about a metre. Over less, the rounding of its heights would show. */
    static List<Gradient> gradients(List<Sample> samples) {
        List<Gradient> gradients = new ArrayList<>();
        Sample from = samples.get(0);
        double run = 0;
        for (int at = 1; at < samples.size(); at++) {
            Sample to = samples.get(at);
            run += samples.get(at - 1).place.distance(to.place);
            if (run >= SHORTEST_RUN_METRES || (at == samples.size() - 1 && gradients.isEmpty())) {
                double rise = to.height - from.height;
                gradients.add(new Gradient(
                        to.place,
                        100 * Math.abs(rise) / run,
                        100 * Math.abs(rise - (to.planned - from.planned)) / run));
                from = to;
                run = 0;
            }
        }
        return gradients;
    }
}
