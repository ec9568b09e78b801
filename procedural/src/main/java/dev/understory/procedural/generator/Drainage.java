package dev.understory.procedural.generator;

import java.util.Arrays;
import java.util.BitSet;

/** Where water runs on a square grid: each cell's receiver, the area that drains through it, and an order from the outlets up. */
final class Drainage {
    private static final int[] EAST = {1, -1, 0, 0, 1, 1, -1, -1};
    private static final int[] SOUTH = {0, 0, 1, -1, 1, -1, 1, -1};

    final int[] order;
    final int[] receiver;

    /** In cells. */
    final float[] area;

    private final int lines;
    private final long[] heap;
    private int heapSize;

    Drainage(int lines) {
        this.lines = lines;
        order = new int[lines * lines];
        receiver = new int[lines * lines];
        area = new float[lines * lines];
        heap = new long[lines * lines];
    }

    /** Floods up from the outlets, lowest first, so that water also finds its way out of hollows. */
    void route(float[] heights, BitSet outlets) {
        Arrays.fill(receiver, -1);
        outlets.stream().forEach(cell -> {
            receiver[cell] = cell;
            push(heights[cell], cell);
        });
        BitSet done = new BitSet();
        for (int count = 0; heapSize > 0; count++) {
            int cell = pop();
            order[count] = cell;
            visit(cell, heights, done);
            done.set(cell);
        }
        Arrays.fill(area, 1);
        for (int i = order.length - 1; i >= 0; i--) {
            area[receiver[order[i]]] += receiver[order[i]] == order[i] ? 0 : area[order[i]];
        }
    }

    private void visit(int cell, float[] heights, BitSet done) {
        int column = cell % lines;
        int row = cell / lines;
        float steepest = 0;
        for (int way = 0; way < EAST.length; way++) {
            int x = column + EAST[way];
            int z = row + SOUTH[way];
            if (x < 0 || z < 0 || x >= lines || z >= lines) {
                continue;
            }
            int other = z * lines + x;
            if (receiver[other] < 0) {
                receiver[other] = cell;
                push(heights[other], other);
            } else if (receiver[cell] != cell && done.get(other)) {
                // A fixed random bias keeps streams from running along the grid's eight directions.
                int hash = (cell * 8 + way) * 0x9E3779B1 * (((cell ^ way) * 0x85EBCA77) | 1);
                float bias = 0.55f + (hash >>> 24) / 280f;
                float slope = (heights[cell] - heights[other]) * bias * (way < 4 ? 1 : 0.7071f);
                receiver[cell] = slope > steepest ? other : receiver[cell];
                steepest = Math.max(steepest, slope);
            }
        }
    }

    /** In cells. */
    float distanceToReceiver(int cell) {
        int step = Math.abs(receiver[cell] - cell);
        return step == 1 || step == lines ? 1 : 1.4142f;
    }

    /** Heights are never negative here, so their bits sort as they do. */
    private void push(float height, int cell) {
        long entry = (long) Float.floatToRawIntBits(height) << 32 | cell;
        int at = heapSize++;
        while (at > 0 && heap[(at - 1) / 2] > entry) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = entry;
    }

    private int pop() {
        long lowest = heap[0];
        long entry = heap[--heapSize];
        int at = 0;
        while (2 * at + 1 < heapSize) {
            int child = 2 * at + 1;
            child += child + 1 < heapSize && heap[child + 1] < heap[child] ? 1 : 0;
            if (heap[child] >= entry) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = entry;
        return (int) lowest;
    }
}
