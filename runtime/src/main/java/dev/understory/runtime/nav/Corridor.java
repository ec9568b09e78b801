package dev.understory.runtime.nav;

import dev.understory.runtime.land.ChunkKey;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** The upper level of a search: A* over the regions of chunks, which finds the chunks that a path needs. */
final class Corridor {
    /** A search that has looked at this many chunks gives up. That is about 1.5 km². */
    private static final int MOST_CHUNKS = 6000;

    /** A goal is first checked for being shut in within this many regions, which is far quicker than searching all the rest. */
    private static final int SMALL_ENCLOSURE = 40;

    private record Visit(
            Node entry,
            double metres,
            double estimate,
            int order,
            @Nullable Visit before) {}

    private final Graph graph;

    Corridor(Graph graph) {
        this.graph = graph;
    }

    /** The chunks that a path passes through, with those beside them. */
    Optional<Set<ChunkKey>> find(Node from, Node to, double longestMetres) {
        if (isShutOff(to, from)) {
            return Optional.empty();
        }
        Vector3d goal = to.position();
        Queue<Visit> open =
                new PriorityQueue<>(Comparator.comparingDouble(Visit::estimate).thenComparingInt(Visit::order));
        Set<Node.Region> closed = new HashSet<>();
        open.add(new Visit(from, 0, 0, 0, null));
        for (int order = 1; !open.isEmpty() && graph.chunkCount() < MOST_CHUNKS; ) {
            Visit visit = open.remove();
            if (visit.entry.region().equals(to.region())) {
                return Optional.of(Stream.iterate(visit, Objects::nonNull, Visit::before)
                        .flatMap(each -> each.entry.grid().key.around(1))
                        .collect(Collectors.toSet()));
            }
            if (closed.add(visit.entry.region())) {
                Vector3d here = visit.entry.position();
                for (Node next : exits(
                        visit.entry.region(),
                        node -> here.distance(node.position()) + goal.distance(node.position()))) {
                    double metres = visit.metres + here.distance(next.position());
                    if (metres + goal.distance(next.position()) <= longestMetres) {
                        open.add(new Visit(
                                next, metres, metres + 1.05 * goal.distance(next.position()), order++, visit));
                    }
                }
            }
        }
        return Optional.empty();
    }

    private boolean isShutOff(Node inside, Node other) {
        List<Node.Region> reached = new ArrayList<>(List.of(inside.region()));
        for (int next = 0; next < reached.size(); next++) {
            if (reached.size() > SMALL_ENCLOSURE || reached.get(next).equals(other.region())) {
                return false;
            }
            // A jump may lead in and not out again.
            if (reached.get(next).grid().portals().stream().anyMatch(portal -> portal.gait() == Waypoint.Gait.JUMP)) {
                return false;
            }
            exits(reached.get(next), node -> 0).stream()
                    .map(Node::region)
                    .filter(region -> !reached.contains(region))
                    .forEach(reached::add);
        }
        return true;
    }

    /** For each region that borders one, the node of it that has the least {@code detour}. */
    private Collection<Node> exits(Node.Region region, ToDoubleFunction<Node> detour) {
        Map<Node.Region, Node> best = new LinkedHashMap<>();
        Graph.Visitor note = (next, metres, gait) -> best.merge(
                next.region(),
                next,
                (old, fresh) -> detour.applyAsDouble(fresh) < detour.applyAsDouble(old) ? fresh : old);
        Grid grid = region.grid();
        int last = Grid.SIDE - 1;
        for (int first = 0; first < grid.nodeCount(); first += Grid.SIDE * Grid.SIDE) {
            for (int along = 0; along < Grid.SIDE; along++) {
                int[] rim = {along * Grid.SIDE + last, last * Grid.SIDE + along, along * Grid.SIDE, along};
                for (int side = 0; side < 4; side++) {
                    Node next = grid.regionOf(first + rim[side]) == region.number()
                            ? graph.step(new Node(grid, first + rim[side]), Node.EAST[side], Node.SOUTH[side])
                            : null;
                    if (next != null) {
                        note.visit(next, 0, Waypoint.Gait.WALK);
                    }
                }
            }
        }
        grid.portals().stream()
                .filter(portal -> grid.regionOf(portal.node()) == region.number())
                .forEach(portal -> graph.cross(new Node(grid, portal.node()), portal, note));
        return best.values();
    }
}
