package dev.understory.procedural.way;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Places whose heights may differ from their neighbours' by only so much. This is {@link Profiles#limited} for a network. */
final class HeightGraph {
    private record Edge(int to, double riseMetres) {}

    private record Visit(int node, double height) {}

    private final List<List<Edge>> edges;

    HeightGraph(int nodes) {
        edges = Stream.<List<Edge>>generate(() -> new ArrayList<>(2))
                .limit(nodes)
                .toList();
    }

    void link(int one, int other, double riseMetres) {
        edges.get(one).add(new Edge(other, riseMetres));
        edges.get(other).add(new Edge(one, riseMetres));
    }

    /**
     * Halfway between all cutting and all filling, and then through those of {@code pins} that are numbers. Every link is kept.
     * Where two pins cannot both be met, the lower one is.
     */
    double[] fit(double[] heights, double[] pins) {
        double[] cut = cut(heights);
        double[] filled = negated(cut(negated(heights)));
        double[] highest = cut(unlessAbsent(pins));
        double[] lowest = negated(cut(unlessAbsent(negated(pins))));
        return IntStream.range(0, heights.length)
                .mapToDouble(at -> Math.min(highest[at], Math.max(lowest[at], (cut[at] + filled[at]) / 2)))
                .toArray();
    }

    /** The highest that keep every link and lie nowhere above those given, by Dijkstra's algorithm. */
    private double[] cut(double[] heights) {
        double[] cut = heights.clone();
        PriorityQueue<Visit> open = new PriorityQueue<>(Comparator.comparingDouble(Visit::height));
        for (int node = 0; node < cut.length; node++) {
            lowerNeighbours(node, cut, open);
        }
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (visit.height == cut[visit.node]) {
                lowerNeighbours(visit.node, cut, open);
            }
        }
        return cut;
    }

    private void lowerNeighbours(int node, double[] cut, PriorityQueue<Visit> open) {
        for (Edge edge : edges.get(node)) {
            if (cut[node] + edge.riseMetres < cut[edge.to]) {
                cut[edge.to] = cut[node] + edge.riseMetres;
                open.add(new Visit(edge.to, cut[edge.to]));
            }
        }
    }

    private static double[] negated(double[] values) {
        return Arrays.stream(values).map(value -> -value).toArray();
    }

    private static double[] unlessAbsent(double[] pins) {
        return Arrays.stream(pins)
                .map(pin -> Double.isNaN(pin) ? Double.POSITIVE_INFINITY : pin)
                .toArray();
    }
}
