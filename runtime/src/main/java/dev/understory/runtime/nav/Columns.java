package dev.understory.runtime.nav;

import dev.understory.runtime.land.Chunk;
import dev.understory.runtime.land.Triangle;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The solids of a chunk as spans of height over each cell, and the floors that those leave room to stand on. */
final class Columns {
    static final double CELL_METRES = 0.2;
    static final int CHUNK_CELLS = 80;

    /** Cells beyond the chunk's own, for its rim and for jumps out of it. */
    static final int PADDING = 14;

    static final int SIDE = CHUNK_CELLS + 2 * PADDING;
    static final int LEVELS = 4;
    static final double STEP_METRES = 0.42;
    static final double HEADROOM_METRES = 1.8;

    private static final double DEEPEST_WADE_METRES = 1;

    private record Span(double bottom, double top, boolean isWalkable) {}

    /** For each cell its floors, lowest first, and then NaN. */
    final float[] floors = new float[SIDE * SIDE * LEVELS];

    private final float[] ground = new float[SIDE * SIDE];
    private final Map<Integer, List<Span>> spans = new HashMap<>();
    private final double west;
    private final double north;

    Columns(Chunk chunk) {
        west = chunk.key().bounds().minX() - PADDING * CELL_METRES;
        north = chunk.key().bounds().minZ() - PADDING * CELL_METRES;
        Arrays.fill(floors, Float.NaN);
        for (int cell = 0; cell < ground.length; cell++) {
            ground[cell] = (float) chunk.groundAt(xOf(cell), zOf(cell));
        }
        chunk.triangles().forEach(this::add);
        for (int cell = 0; cell < ground.length; cell++) {
            findFloors(chunk, cell);
        }
    }

    private double xOf(int cell) {
        return west + (cell % SIDE + 0.5) * CELL_METRES;
    }

    private double zOf(int cell) {
        return north + (Math.floorDiv(cell, SIDE) + 0.5) * CELL_METRES;
    }

    /** Cuts a triangle into rows and those into cells, and notes the heights of each piece. */
    private void add(Triangle triangle) {
        WorldRect bounds = triangle.bounds();
        List<Vector3dc> whole = List.of(triangle.a(), triangle.b(), triangle.c());
        for (int row = lineOf(bounds.minZ() - north); row <= lineOf(bounds.maxZ() - north); row++) {
            List<Vector3dc> strip = between(whole, 2, north + row * CELL_METRES);
            DoubleSummaryStatistics across =
                    strip.stream().mapToDouble(Vector3dc::x).summaryStatistics();
            for (int column = lineOf(across.getMin() - west);
                    !strip.isEmpty() && column <= lineOf(across.getMax() - west);
                    column++) {
                DoubleSummaryStatistics heights = between(strip, 0, west + column * CELL_METRES).stream()
                        .mapToDouble(Vector3dc::y)
                        .summaryStatistics();
                if (heights.getCount() > 0) {
                    spans.computeIfAbsent(row * SIDE + column, unused -> new ArrayList<>())
                            .add(new Span(heights.getMin(), heights.getMax(), triangle.isWalkable()));
                }
            }
        }
    }

    private static int lineOf(double metres) {
        return (int) Math.max(0, Math.min(SIDE - 1, metres / CELL_METRES));
    }

    private static List<Vector3dc> between(List<Vector3dc> polygon, int axis, double from) {
        return clipped(clipped(polygon, axis, from, 1), axis, from + CELL_METRES, -1);
    }

    private static List<Vector3dc> clipped(List<Vector3dc> polygon, int axis, double line, int side) {
        List<Vector3dc> kept = new ArrayList<>(polygon.size() + 1);
        for (int index = 0; index < polygon.size(); index++) {
            Vector3dc from = polygon.get(index);
            Vector3dc to = polygon.get((index + 1) % polygon.size());
            double before = side * (from.get(axis) - line);
            double after = side * (to.get(axis) - line);
            if (before >= 0) {
                kept.add(from);
            }
            if ((before >= 0) != (after >= 0)) {
                kept.add(from.lerp(to, before / (before - after), new Vector3d()));
            }
        }
        return kept;
    }

    private void findFloors(Chunk chunk, int cell) {
        double x = xOf(cell);
        double z = zOf(cell);
        if (!chunk.shape().contains(x, z)) {
            return;
        }
        double east = ground[cell % SIDE == SIDE - 1 ? cell - 1 : cell + 1] - ground[cell];
        double south = ground[cell + SIDE >= ground.length ? cell - SIDE : cell + SIDE] - ground[cell];
        double lowestDry = chunk.waterLevelAt(x, z) - DEEPEST_WADE_METRES;
        double top = ground[cell];
        boolean isWalkable = east * east + south * south <= CELL_METRES * CELL_METRES && !chunk.isHole(x, z);
        int level = 0;
        List<Span> own = spans.getOrDefault(cell, List.of());
        for (Span span : own.isEmpty()
                ? own
                : own.stream().sorted(Comparator.comparingDouble(Span::bottom)).toList()) {
            if (span.bottom - top >= HEADROOM_METRES && isWalkable && top > lowestDry && level < LEVELS - 1) {
                floors[cell * LEVELS + level++] = (float) top;
            }
            // A floor's own edge, or a stone on it, does not spoil it.
            isWalkable = Math.abs(span.top - top) < STEP_METRES
                    ? isWalkable || span.isWalkable
                    : span.top > top ? span.isWalkable : isWalkable;
            top = Math.max(top, span.top);
        }
        floors[cell * LEVELS + level] = isWalkable && top > lowestDry ? (float) top : Float.NaN;
    }

    /** The level of a cell's floor that lies within a step of a height; -1 if none does. */
    int levelNear(int cell, double height) {
        for (int level = 0; level < LEVELS; level++) {
            if (Math.abs(floors[cell * LEVELS + level] - height) <= STEP_METRES) {
                return level;
            }
        }
        return -1;
    }

    /** Whether a body could jump over a cell at a height, with nothing there to stand on. */
    boolean isGapAt(int cell, double height) {
        return levelNear(cell, height) < 0
                && ground[cell] < height + STEP_METRES / 2
                && spans.getOrDefault(cell, List.of()).stream()
                        .noneMatch(span -> span.top > height - STEP_METRES && span.bottom < height + HEADROOM_METRES);
    }

    /** Whether a floor has one within a step on every side, which leaves room for a body's radius. */
    boolean hasRoom(int cell, double height) {
        for (int near = 0; near < 9; near++) {
            if (levelNear(cell + (near / 3 - 1) * SIDE + near % 3 - 1, height) < 0) {
                return false;
            }
        }
        return true;
    }
}
