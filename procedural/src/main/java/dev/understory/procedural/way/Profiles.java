package dev.understory.procedural.way;

import java.util.stream.IntStream;

/** Works on the heights along a way. {@code gaps} holds the metres from each station to the next. */
final class Profiles {
    private Profiles() {}

    /** Fits a line to the heights within reach of each, so that an even slope stays as it is, to its very ends. */
    static double[] smoothed(double[] heights, double[] gaps, double reachMetres) {
        double[] smoothed = new double[heights.length];
        for (int at = 0; at < heights.length; at++) {
            double own = heights[at];
            // Of 1, of the distance, of its square, of the rise, and of the distance times the rise.
            double[] sums = new double[5];
            visit(gaps, at, reachMetres, (other, metres) -> {
                double closeness = 1 - metres * metres / (reachMetres * reachMetres);
                double weight =
                        closeness * closeness * (gaps[Math.max(0, other - 1)] + gaps[Math.min(gaps.length - 1, other)]);
                sums[0] += weight;
                sums[1] += weight * metres;
                sums[2] += weight * metres * metres;
                sums[3] += weight * (heights[other] - own);
                sums[4] += weight * metres * (heights[other] - own);
            });
            smoothed[at] =
                    own + (sums[2] * sums[3] - sums[1] * sums[4]) / (sums[0] * sums[2] - sums[1] * sums[1] + 1e-9);
        }
        return smoothed;
    }

    /** Bends heights to meet those of {@code targets} that are numbers, easing out of them within reach. */
    static double[] meeting(double[] heights, double[] targets, double[] gaps, double reachMetres) {
        double[] bent = heights.clone();
        for (int at = 0; at < heights.length; at++) {
            // Of the weights, of the weighted differences, and the greatest closeness.
            double[] sums = new double[3];
            visit(gaps, at, reachMetres, (other, metres) -> {
                if (!Double.isNaN(targets[other])) {
                    double closeness = 1 - Math.abs(metres) / reachMetres;
                    double weight = closeness / (metres * metres + 4);
                    sums[0] += weight;
                    sums[1] += weight * (targets[other] - heights[other]);
                    sums[2] = Math.max(sums[2], closeness);
                }
            });
            bent[at] += sums[1] / (sums[0] + 1e-12) * sums[2] * sums[2] * (3 - 2 * sums[2]);
        }
        return bent;
    }

    /** Halfway between all cutting and all filling. Heights that keep the gradient already stay as they are. */
    static double[] limited(double[] heights, double[] gaps, double gradient) {
        double[] cut = heights.clone();
        double[] filled = heights.clone();
        for (int at = 1; at < heights.length; at++) {
            cut[at] = Math.min(cut[at], cut[at - 1] + gradient * gaps[at - 1]);
            filled[at] = Math.max(filled[at], filled[at - 1] - gradient * gaps[at - 1]);
        }
        for (int at = heights.length - 2; at >= 0; at--) {
            cut[at] = Math.min(cut[at], cut[at + 1] + gradient * gaps[at]);
            filled[at] = Math.max(filled[at], filled[at + 1] - gradient * gaps[at]);
        }
        return IntStream.range(0, heights.length)
                .mapToDouble(at -> (cut[at] + filled[at]) / 2)
                .toArray();
    }

    private interface Visitor {
        /** {@code metres} is negative behind. */
        void visit(int station, double metres);
    }

    /** Distances are added up from the station itself, so a change beyond its reach changes no bit of its result. */
    private static void visit(double[] gaps, int from, double reachMetres, Visitor visitor) {
        double metres = 0;
        for (int at = from; at <= gaps.length && metres < reachMetres; at++) {
            visitor.visit(at, metres);
            metres += gaps[Math.min(at, gaps.length - 1)];
        }
        metres = 0;
        for (int at = from - 1; at >= 0 && metres + gaps[at] < reachMetres; at--) {
            metres += gaps[at];
            visitor.visit(at, -metres);
        }
    }
}
