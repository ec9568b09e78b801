package dev.understory.runtime.nav;

import dev.understory.runtime.asset.Fittings;
import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.ChunkKey;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Where one can stand in a chunk: cells of 20 cm on up to four levels, less a body's radius from every edge. It never changes. */
public final class Grid {
    public static final int SIDE = Columns.CHUNK_CELLS;
    public static final int LEVELS = Columns.LEVELS;
    public static final double CELL_METRES = Columns.CELL_METRES;

    static final int NODES = SIDE * SIDE * LEVELS;

    private static final int LONGEST_GAP_CELLS = 10;
    private static final double HIGHEST_JUMP_METRES = 0.5;
    private static final double DEEPEST_JUMP_METRES = 1.2;

    /** A ladder or a jump from one of its nodes. The other end may lie in another chunk. */
    public record Portal(int node, Vector3dc to, Waypoint.Gait gait) {}

    final ChunkKey key;

    /** By level, row and column; NaN where there is no floor. Levels that no cell has are left out. */
    private final float[] heights;

    private final short[] regions;
    private final List<Portal> portals = new ArrayList<>();

    Grid(Chunk chunk) {
        key = chunk.key();
        Columns columns = new Columns(chunk);
        float[] all = new float[NODES];
        int levels = 1;
        for (int node = 0; node < NODES; node++) {
            float floor = columns.floors[padded(node) * LEVELS + node / (SIDE * SIDE)];
            all[node] = !Float.isNaN(floor) && columns.hasRoom(padded(node), floor) ? floor : Float.NaN;
            levels = Float.isNaN(all[node]) ? levels : node / (SIDE * SIDE) + 1;
        }
        heights = Arrays.copyOf(all, levels * SIDE * SIDE);
        regions = new short[heights.length];
        short count = 0;
        for (int node = 0; node < heights.length; node++) {
            if (isFloor(node)) {
                count += regions[node] == 0 ? flood(node, (short) (count + 1)) : 0;
                findJumps(columns, node);
            }
        }
        chunk.ladders().forEach(this::addLadder);
    }

    private static int padded(int node) {
        return (node / SIDE % SIDE + Columns.PADDING) * Columns.SIDE + node % SIDE + Columns.PADDING;
    }

    public int nodeCount() {
        return heights.length;
    }

    public boolean isFloor(int node) {
        return !Float.isNaN(heights[node]);
    }

    public double heightOf(int node) {
        return heights[node];
    }

    public Vector3d positionOf(int node) {
        return new Vector3d(
                (key.x() * SIDE + node % SIDE + 0.5) * CELL_METRES,
                heights[node],
                (key.z() * SIDE + node / SIDE % SIDE + 0.5) * CELL_METRES);
    }

    /** Nodes of one region can reach each other within the chunk. They count from 1. */
    int regionOf(int node) {
        return regions[node];
    }

    public List<Portal> portals() {
        return portals;
    }

    /** The node of a cell that lies within {@code metres} of a height; -1 if none does. */
    int nodeNear(int column, int row, double height, double metres) {
        for (int node = row * SIDE + column; node < heights.length; node += SIDE * SIDE) {
            if (Math.abs(heights[node] - height) <= metres) {
                return node;
            }
        }
        return -1;
    }

    private short flood(int start, short region) {
        int[] waiting = new int[heights.length];
        int count = 0;
        waiting[count++] = start;
        regions[start] = region;
        while (count > 0) {
            int node = waiting[--count];
            for (int side = 0; side < 4; side++) {
                int column = node % SIDE + Node.EAST[side];
                int row = node / SIDE % SIDE + Node.SOUTH[side];
                int next = Math.min(column, row) < 0 || Math.max(column, row) >= SIDE
                        ? -1
                        : nodeNear(column, row, heights[node], Columns.STEP_METRES);
                if (next >= 0 && regions[next] == 0) {
                    regions[next] = region;
                    waiting[count++] = next;
                }
            }
        }
        return 1;
    }

    /** From a node that is one cell short of a gap, straight across to the first floor with room beyond it. */
    private void findJumps(Columns columns, int node) {
        for (int side = 0; side < 4; side++) {
            int stride = Node.SOUTH[side] * Columns.SIDE + Node.EAST[side];
            int cells = 2;
            if (columns.levelNear(padded(node) + cells * stride, heights[node]) >= 0) {
                continue;
            }
            while (cells < LONGEST_GAP_CELLS + 2
                    && columns.levelNear(
                                    padded(node) + cells * stride,
                                    heights[node] - DEEPEST_JUMP_METRES + Columns.STEP_METRES)
                            < 0
                    && columns.isGapAt(padded(node) + cells * stride, heights[node])) {
                cells++;
            }
            int landing = padded(node) + (cells + 1) * stride;
            for (int level = 0; level < LEVELS && cells > 2; level++) {
                double rise = columns.floors[landing * LEVELS + level] - heights[node];
                if (rise <= HIGHEST_JUMP_METRES
                        && rise >= -DEEPEST_JUMP_METRES
                        && columns.hasRoom(landing, heights[node] + rise)) {
                    portals.add(new Portal(
                            node,
                            positionOf(node)
                                    .add(
                                            Node.EAST[side] * (cells + 1) * CELL_METRES,
                                            rise,
                                            Node.SOUTH[side] * (cells + 1) * CELL_METRES),
                            Waypoint.Gait.JUMP));
                }
            }
        }
    }

    private void addLadder(Fittings.Ladder ladder) {
        Vector3d below = new Vector3d(ladder.foot()).fma(0.65, ladder.out());
        Vector3d above = new Vector3d(ladder.top()).fma(-0.65, ladder.out());
        addClimb(below, above);
        addClimb(above, below);
    }

    private void addClimb(Vector3d from, Vector3d to) {
        if (ChunkKey.holding(from.x, from.z).equals(key)) {
            int node = nodeNear(
                    Math.floorMod(Node.cellOf(from.x), SIDE),
                    Math.floorMod(Node.cellOf(from.z), SIDE),
                    from.y,
                    Node.PORTAL_METRES);
            if (node >= 0) {
                portals.add(new Portal(node, to, Waypoint.Gait.CLIMB));
            }
        }
    }
}
