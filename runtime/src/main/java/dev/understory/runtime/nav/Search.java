package dev.understory.runtime.nav;

import dev.understory.runtime.land.ChunkKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The lower level of a search: A* over the nodes of some chunks. */
final class Search {
    /** How far ahead a path is pulled straight at once. */
    private static final int MOST_SKIPPED = 120;

    private record Visit(
            Node node,
            double metres,
            double estimate,
            int order,
            Waypoint.Gait gait,
            @Nullable Visit before) {}

    private final Graph graph;
    private final Map<Grid, float[]> best = new HashMap<>();
    private int order;

    Search(Graph graph) {
        this.graph = graph;
    }

    /** {@code haste} scales the estimate of what is left: at 1 the path is the shortest. */
    Optional<List<Waypoint>> find(Node from, Node to, Predicate<ChunkKey> isAllowed, double haste) {
        Queue<Visit> open = new PriorityQueue<>(
                Comparator.comparingDouble(Visit::estimate).thenComparingInt(visit -> -visit.order));
        open.add(new Visit(from, 0, 0, 0, Waypoint.Gait.WALK, null));
        while (!open.isEmpty()) {
            Visit visit = open.remove();
            if (visit.node.equals(to)) {
                return Optional.of(pulledStraight(visit));
            }
            if (visit.metres > bestOf(visit.node)[visit.node.index()] + 1e-3) {
                continue;
            }
            graph.neighbours(visit.node, (next, metres, gait) -> {
                double sum = visit.metres + metres;
                if ((next.grid().equals(visit.node.grid()) || isAllowed.test(next.grid().key))
                        && sum < bestOf(next)[next.index()] - 0.02) {
                    bestOf(next)[next.index()] = (float) sum;
                    int east = Math.abs(to.cellX() - next.cellX());
                    int south = Math.abs(to.cellZ() - next.cellZ());
                    double left =
                            Grid.CELL_METRES * (Math.max(east, south) + (Math.sqrt(2) - 1) * Math.min(east, south));
                    open.add(new Visit(next, sum, sum + haste * left, ++order, gait, visit));
                }
            });
        }
        return Optional.empty();
    }

    private float[] bestOf(Node node) {
        return best.computeIfAbsent(node.grid(), grid -> {
            float[] metres = new float[grid.nodeCount()];
            Arrays.fill(metres, Float.POSITIVE_INFINITY);
            return metres;
        });
    }

    private List<Waypoint> pulledStraight(Visit last) {
        List<Visit> visits = new ArrayList<>(
                Stream.iterate(last, Objects::nonNull, Visit::before).toList());
        Collections.reverse(visits);
        List<Waypoint> path =
                new ArrayList<>(List.of(new Waypoint(visits.get(0).node.position(), Waypoint.Gait.WALK)));
        for (int from = 0; from < visits.size() - 1; ) {
            int to = from + 1;
            // The farthest that can be walked to straight, short of any portal.
            for (int tried = to + 1;
                    tried < Math.min(visits.size(), from + MOST_SKIPPED)
                            && visits.get(tried).gait == Waypoint.Gait.WALK
                            && visits.get(tried - 1).gait == Waypoint.Gait.WALK;
                    tried++) {
                to = graph.isStraight(visits.get(from).node, visits.get(tried).node) ? tried : to;
            }
            path.add(new Waypoint(visits.get(to).node.position(), visits.get(to).gait));
            from = to;
        }
        return List.copyOf(path);
    }
}
