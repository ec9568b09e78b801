package dev.understory.procedural.way;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;

/**
 * A way's stations, with more between those that need them. The line itself stays as it was.
 *
 * @param origins for each, where it lies among the original ones: 2.5 is halfway from the third to the fourth
 */
record Subdivision(List<Station> stations, double[] origins) {
    private static final double STEP_METRES = 1;

    /** Splits the segments on both sides of each station that {@code isWanted} holds for. */
    static Subdivision of(List<Station> coarse, IntPredicate isWanted) {
        List<Station> stations = new ArrayList<>();
        DoubleStream.Builder origins = DoubleStream.builder();
        boolean wasWanted = isWanted.test(0);
        for (int at = 0; at + 1 < coarse.size(); at++) {
            Station from = coarse.get(at);
            Station to = coarse.get(at + 1);
            boolean isNextWanted = isWanted.test(at + 1);
            int steps =
                    wasWanted || isNextWanted ? (int) Math.ceil(from.place().distance(to.place()) / STEP_METRES) : 1;
            for (int step = 0; step < steps; step++) {
                double share = (double) step / steps;
                double half = from.halfWidthMetres() + (to.halfWidthMetres() - from.halfWidthMetres()) * share;
                stations.add(new Station(from.place().towards(to.place(), share), half, from.span()));
                origins.add(at + share);
            }
            wasWanted = isNextWanted;
        }
        stations.add(coarse.get(coarse.size() - 1));
        return new Subdivision(stations, origins.add(coarse.size() - 1).build().toArray());
    }

    /** Takes a value for each original station, and gives one for each of these. */
    double[] interpolate(double[] values) {
        return Arrays.stream(origins)
                .map(origin -> {
                    int before = Math.min((int) origin, values.length - 2);
                    return values[before] + (values[before + 1] - values[before]) * (origin - before);
                })
                .toArray();
    }
}
