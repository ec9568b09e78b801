package dev.understory.procedural.way;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Bends a river's levels into the waters that it leaves and joins, with no step. All arrays run downstream. */
final class RiverProfile {
    /** Over a metre above the water that it joins, it may run as rapids. */
    private static final double RAPIDS = 0.35;

    private RiverProfile() {}

    /** {@code joined} has the level of the other water at each station, or NaN. */
    static void fit(double[] levels, double[] joined, double[] gaps, IntPredicate isForded) {
        // It may fall a little faster than it would have, to catch up.
        double[] falls = IntStream.range(0, gaps.length)
                .mapToDouble(at -> 1.15 * Math.max(0, levels[at] - levels[at + 1]) + 0.02 * gaps[at])
                .toArray();
        levelFords(levels, falls, isForded);
        int first = 0;
        for (int at = 0; at <= levels.length; at++) {
            if (at == levels.length || !Double.isNaN(joined[at])) {
                if (at < levels.length) {
                    levels[at] = joined[at] - Rivers.SUNK_METRES;
                }
                fitBetween(first - 1, at, levels, falls, gaps);
                first = at + 1;
            }
        }
        Rivers.keepFalling(levels);
    }

    /** A road is level across, so the water over it must be level along. */
    private static void levelFords(double[] levels, double[] falls, IntPredicate isForded) {
        boolean isCatchingUp = false;
        for (int at = levels.length - 2; at >= 0; at--) {
            boolean isFord = isForded.test(at);
            double highest = levels[at + 1] + (isFord ? 0 : 1.3 * falls[at]);
            isCatchingUp = (isCatchingUp || isFord) && levels[at] > highest;
            levels[at] = isCatchingUp ? highest : levels[at];
        }
    }

    /** The stations between two that lie in other water. Either may be beyond the river's end. */
    private static void fitBetween(int source, int mouth, double[] levels, double[] falls, double[] gaps) {
        boolean hasSource = source >= 0;
        boolean hasMouth = mouth < levels.length;
        // Between two waters it falls at least evenly, however steep that is.
        double even = hasSource && hasMouth && mouth > source + 1
                ? (levels[source] - levels[mouth])
                        / Arrays.stream(gaps, source + 1, mouth).sum()
                : 0;
        if (hasSource) {
            double floor = levels[source];
            for (int at = source + 1; at < mouth && levels[at] < floor; at++) {
                // The shore lies somewhere before the first station, so it only falls from there.
                floor -= at == source + 1 ? 0 : Math.max(falls[at - 1], even * gaps[at - 1]);
                levels[at] = Math.max(levels[at], floor);
            }
        }
        if (hasMouth) {
            double ceiling = levels[mouth];
            for (int at = mouth - 1; at > source; at--) {
                double usual = ceiling - levels[mouth] > 1 ? RAPIDS : Rivers.APPROACH;
                ceiling += Math.max(falls[at], Math.max(usual, even) * gaps[at]);
                levels[at] = Math.max(levels[mouth], Math.min(ceiling, levels[at]));
            }
        }
    }
}
