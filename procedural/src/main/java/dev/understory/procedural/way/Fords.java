package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Takes a road down through the rivers that it crosses.
 *
 * @param pins for each station the height that it must have; NaN where it is free
 * @param holds for each station how firmly the road holds against the river's bed and banks, from 0 to 1
 */
record Fords(double[] pins, double[] holds) {
    private static final double DEPTH_METRES = 0.4;

    /** The water's surface reaches this far under its banks, so the road must have climbed out by then. */
    private static final double BANK_METRES = 2.5;

    /** Farther from the ford than this, a road that follows the river yields to its banks as any other does. */
    private static final double HOLD_METRES = 70;

    private static final double FADE_METRES = 10;

    /** {@code gradient} is that at which it goes into the water. */
    static Fords of(List<Station> stations, List<LaidWay> rivers, double gradient) {
        double[] pins = new double[stations.size()];
        Arrays.fill(pins, Double.NaN);
        List<WorldPoint> wet = new ArrayList<>();
        for (LaidWay river : rivers) {
            List<Integer> run = new ArrayList<>();
            for (int at = 0; at <= stations.size(); at++) {
                if (at < stations.size()
                        && flowingAt(river, stations.get(at).place(), BANK_METRES)
                                .isPresent()) {
                    run.add(at);
                    continue;
                }
                // A road that only comes near, as to a bridge, stays on the bank.
                if (run.stream()
                        .anyMatch(each ->
                                flowingAt(river, stations.get(each).place(), 0).isPresent())) {
                    for (int each : run) {
                        pins[each] = bedAt(river, stations.get(each).place(), gradient);
                        wet.add(stations.get(each).place());
                    }
                }
                run.clear();
            }
        }
        return new Fords(
                pins,
                stations.stream()
                        .mapToDouble(station -> holdAt(station.place(), wet, rivers))
                        .toArray());
    }

    private static Optional<Stretch> flowingAt(LaidWay river, WorldPoint place, double marginMetres) {
        return river.under(place, marginMetres).filter(stretch -> stretch.firmness() > 0);
    }

    private static double bedAt(LaidWay river, WorldPoint place, double gradient) {
        Stretch stretch = flowingAt(river, place, BANK_METRES).orElseThrow();
        double deepest = Math.min(DEPTH_METRES, stretch.depthMetres());
        return stretch.heightBeside(place) + Math.max(-deepest, gradient * stretch.outside(place));
    }

    private static double holdAt(WorldPoint place, List<WorldPoint> wet, List<LaidWay> rivers) {
        double metres = Double.POSITIVE_INFINITY;
        for (WorldPoint each : wet) {
            metres = Math.min(metres, each.distance(place));
        }
        double hold = Math.min(1, 1 - (metres - HOLD_METRES) / FADE_METRES);
        if (hold <= 0) {
            return 0;
        }
        double fromBank = rivers.stream()
                .flatMap(river -> river.reaching(WorldRect.around(place, FADE_METRES)))
                .mapToDouble(stretch -> stretch.outside(place))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return Math.max(0, Math.min(hold, 1 - (fromBank - Stretch.REACH_METRES) / FADE_METRES));
    }
}
