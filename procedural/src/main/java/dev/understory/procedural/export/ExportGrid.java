package dev.understory.procedural.export;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The samples of an export: the first and the last of each row and column lie on the region's edges. */
public record ExportGrid(WorldRect region, int columns, int rows) {
    public static final int MOST_LINES = 16385;

    /**
     * Clips the region to the world.
     *
     * @param lines samples along the longer side; null for the world's own, up to {@code usualMost}
     */
    public static ExportGrid of(WorldShape shape, WorldRect wanted, @Nullable Integer lines, int usualMost) {
        WorldRect region = wanted.intersection(shape.bounds());
        double width = region.maxX() - region.minX();
        double depth = region.maxZ() - region.minZ();
        if (!(width >= 1 && depth >= 1)) {
            throw new InputException(
                    "the region must cover at least 1 m each way of the world, which is " + shape.describeSize());
        }
        double longer = Math.max(width, depth);
        int cells = lines == null
                ? (int) Math.min(usualMost - 1, Math.ceil(longer / shape.cellMetres(0)))
                : (int) InputException.requireRange("the resolution", lines, 2, MOST_LINES) - 1;
        return new ExportGrid(
                region,
                (int) Math.max(1, Math.round(cells * width / longer)) + 1,
                (int) Math.max(1, Math.round(cells * depth / longer)) + 1);
    }

    public double cellX() {
        return (region.maxX() - region.minX()) / (columns - 1);
    }

    public double cellZ() {
        return (region.maxZ() - region.minZ()) / (rows - 1);
    }

    double[] xs() {
        return IntStream.range(0, columns)
                .mapToDouble(column -> region.minX() + column * cellX())
                .toArray();
    }

    double[] zs(int firstRow, int count) {
        return IntStream.range(firstRow, Math.min(rows, firstRow + count))
                .mapToDouble(row -> region.minZ() + row * cellZ())
                .toArray();
    }

    /** The coarsest level whose samples are as close as these. */
    int level(WorldShape shape) {
        int level = 0;
        while (level < shape.rootLevel() && shape.cellMetres(level + 1) <= Math.min(cellX(), cellZ()) * 1.0001) {
            level++;
        }
        return level;
    }
}
