package dev.understory.procedural.heightmap;

import dev.understory.procedural.terrain.HeightGrid;

/** Turns the terraces of coarse samples back into slopes. No height moves by more than half a step, so none contradicts the file. */
final class StepSmoother {
    private static final int MOST_SWEEPS = 24;

    /** Samples times sweeps, which keeps a huge grid from taking minutes. */
    private static final double MOST_WORK = 8e8;

    private StepSmoother() {}

    static void smooth(HeightGrid grid, double stepMetres) {
        float[] heights = grid.heights();
        float[] given = heights.clone();
        float half = (float) stepMetres / 2;
        relax(heights, grid.columns(), given, half);
        // Relaxing also pulls crests down and hollows up. What it took away, relaxed in turn, gives that back.
        float[] lost = new float[heights.length];
        for (int at = 0; at < lost.length; at++) {
            lost[at] = given[at] - heights[at];
        }
        relax(lost, grid.columns(), given, Float.POSITIVE_INFINITY);
        for (int at = 0; at < lost.length; at++) {
            heights[at] = Math.max(given[at] - half, Math.min(given[at] + half, heights[at] + lost[at]));
        }
    }

    /** Moves each value towards its neighbours, to at most {@code half} from the given one. */
    private static void relax(float[] heights, int columns, float[] given, float half) {
        for (int sweep = 0; sweep < Math.min(MOST_SWEEPS, MOST_WORK / heights.length); sweep++) {
            // Back and forth, so that slopes do not drift one way.
            for (int i = 0; i < heights.length; i++) {
                int at = sweep % 2 == 0 ? i : heights.length - 1 - i;
                int column = at % columns;
                float across = column > 0 && column < columns - 1 ? heights[at - 1] + heights[at + 1] : 2 * heights[at];
                float down = at >= columns && at + columns < heights.length
                        ? heights[at - columns] + heights[at + columns]
                        : 2 * heights[at];
                heights[at] = Math.max(given[at] - half, Math.min(given[at] + half, (across + down) / 4));
            }
        }
    }
}
