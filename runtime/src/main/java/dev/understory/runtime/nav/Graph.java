package dev.understory.runtime.nav;

import dev.understory.runtime.land.ChunkKey;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/** The grids as one search sees them. It holds on to those that it has used, so they cannot change under it. */
final class Graph {
    private final Navigation navigation;
    private final Map<ChunkKey, Grid> grids = new HashMap<>();

    /** A move to another node. */
    interface Visitor {
        void visit(Node next, double metres, Waypoint.Gait gait);
    }

    Graph(Navigation navigation) {
        this.navigation = navigation;
    }

    int chunkCount() {
        return grids.size();
    }

    @Nullable
    Node nodeAt(int cellX, int cellZ, double height, double metres) {
        Grid grid = grids.computeIfAbsent(
                new ChunkKey(Math.floorDiv(cellX, Grid.SIDE), Math.floorDiv(cellZ, Grid.SIDE)), navigation::grid);
        int index = grid.nodeNear(Math.floorMod(cellX, Grid.SIDE), Math.floorMod(cellZ, Grid.SIDE), height, metres);
        return index < 0 ? null : new Node(grid, index);
    }

    @Nullable
    Node step(Node from, int east, int south) {
        int column = from.index() % Grid.SIDE + east;
        int row = from.index() / Grid.SIDE % Grid.SIDE + south;
        if (Math.min(column, row) < 0 || Math.max(column, row) >= Grid.SIDE) {
            return nodeAt(from.cellX() + east, from.cellZ() + south, from.height(), Columns.STEP_METRES);
        }
        int index = from.grid().nodeNear(column, row, from.height(), Columns.STEP_METRES);
        return index < 0 ? null : new Node(from.grid(), index);
    }

    /** The node nearest to a point, within 1.5 m on the map and 2 m of its height. */
    Optional<Node> nearest(Vector3dc point) {
        int reach = 7;
        return IntStream.range(0, (2 * reach + 1) * (2 * reach + 1))
                .boxed()
                .flatMap(index -> Stream.of(0.6, 2.0)
                        .map(metres -> nodeAt(
                                Node.cellOf(point.x()) + index % (2 * reach + 1) - reach,
                                Node.cellOf(point.z()) + index / (2 * reach + 1) - reach,
                                point.y(),
                                metres)))
                .filter(Objects::nonNull)
                .min(Comparator.comparingDouble(node -> node.position().distanceSquared(point)));
    }

    /** No corner is cut. */
    void neighbours(Node from, Visitor visitor) {
        boolean[] isOpen = new boolean[4];
        for (int way = 0; way < 8; way++) {
            Node next = way < 4 || (isOpen[way - 4] && isOpen[(way - 3) % 4])
                    ? step(from, Node.EAST[way], Node.SOUTH[way])
                    : null;
            if (next != null) {
                isOpen[way % 4] |= way < 4;
                visitor.visit(next, Grid.CELL_METRES * (way < 4 ? 1 : Math.sqrt(2)), Waypoint.Gait.WALK);
            }
        }
        for (Grid.Portal portal : from.grid().portals()) {
            if (portal.node() == from.index()) {
                cross(from, portal, visitor);
            }
        }
    }

    /** Climbing and jumping count for more than their length, so that a path walks where it can. */
    void cross(Node from, Grid.Portal portal, Visitor visitor) {
        Node next = nodeAt(
                Node.cellOf(portal.to().x()),
                Node.cellOf(portal.to().z()),
                portal.to().y(),
                Node.PORTAL_METRES);
        if (next != null) {
            visitor.visit(next, 2 + 1.5 * from.position().distance(next.position()), portal.gait());
        }
    }

    /** Whether one can walk straight from one node to another. */
    boolean isStraight(Node from, Node to) {
        int east = Math.abs(to.cellX() - from.cellX());
        int south = Math.abs(to.cellZ() - from.cellZ());
        Node at = from;
        for (int across = 0, down = 0; at != null && across + down < east + south; ) {
            boolean goesAcross = (1L + 2L * across) * south < (1L + 2L * down) * east;
            at = goesAcross
                    ? step(at, Integer.signum(to.cellX() - from.cellX()), 0)
                    : step(at, 0, Integer.signum(to.cellZ() - from.cellZ()));
            across += goesAcross ? 1 : 0;
            down += goesAcross ? 0 : 1;
        }
        return to.equals(at);
    }
}
