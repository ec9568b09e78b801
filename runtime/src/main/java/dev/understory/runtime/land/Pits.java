package dev.understory.runtime.land;

import dev.understory.runtime.world.WorldPoint;
import java.util.BitSet;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.joml.Vector3dc;

/** Tells whether steep ground shuts a place in on every side. It gives the benefit of every doubt. */
final class Pits {
    private static final double CELL_METRES = 0.25;

    /** Whoever gets this far is not in a pit. */
    private static final int REACH_CELLS = 80;

    /** A jump and a step. */
    private static final double CLIMB_METRES = 1.45;

    private record Cell(int x, int z, double height) {}

    private Pits() {}

    /** Floods the ground from the place, lowest first, up to a jump above the highest footing that has been reached. */
    static boolean holds(Land land, Vector3dc feet) {
        PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(Cell::height));
        int side = 2 * REACH_CELLS + 1;
        BitSet seen = new BitSet();
        open.add(new Cell(0, 0, land.groundAt(feet.x(), feet.z())));
        double ceiling = feet.y() + CLIMB_METRES;
        while (!open.isEmpty() && open.element().height <= ceiling) {
            Cell cell = open.remove();
            double x = feet.x() + cell.x * CELL_METRES;
            double z = feet.z() + cell.z * CELL_METRES;
            Chunk chunk = land.chunkAt(x, z);
            if (Math.max(Math.abs(cell.x), Math.abs(cell.z)) == REACH_CELLS || mayLeadOut(chunk, x, z)) {
                return false;
            }
            if (chunk.slopeAt(x, z).length() <= 1) {
                ceiling = Math.max(ceiling, cell.height + CLIMB_METRES);
            }
            for (int way = 0; way < 4; way++) {
                int nextX = cell.x + (way < 2 ? 2 * way - 1 : 0);
                int nextZ = cell.z + (way < 2 ? 0 : 2 * way - 5);
                int index = (nextZ + REACH_CELLS) * side + nextX + REACH_CELLS;
                WorldPoint next = new WorldPoint(feet.x() + nextX * CELL_METRES, feet.z() + nextZ * CELL_METRES);
                if (!seen.get(index) && land.shape().contains(next.x(), next.z())) {
                    seen.set(index);
                    open.add(new Cell(nextX, nextZ, chunk.groundAt(next.x(), next.z())));
                }
            }
        }
        return true;
    }

    /** A hole, a ladder, or anything solid to climb on. */
    private static boolean mayLeadOut(Chunk chunk, double x, double z) {
        return chunk.isHole(x, z)
                || !chunk.ladders().isEmpty()
                || chunk.floorAt(x, z, Double.POSITIVE_INFINITY) > chunk.groundAt(x, z) + 0.3;
    }
}
