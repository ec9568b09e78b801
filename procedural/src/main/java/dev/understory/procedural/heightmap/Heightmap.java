package dev.understory.procedural.heightmap;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * An imported heightmap.
 *
 * @param format what was detected
 * @param voids how many samples had no height, and were filled
 * @param hasCellSize false if the samples were merely taken to be 1 m apart
 * @param notes what had to be assumed, for the user to check
 */
public record Heightmap(HeightGrid grid, String format, int voids, boolean hasCellSize, List<String> notes) {
    private static final HeightRange USUAL_RANGE = new HeightRange(0, 256);

    public static Heightmap read(Path file, ImportOptions options) {
        try {
            Sidecar sidecar = Sidecar.read(file).orElse(null);
            return toMetres(Formats.read(file, options, sidecar), options, sidecar);
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            throw new InputException(file, "there is not enough memory to read it");
        }
    }

    /** As the base of a world that exists: at its true scale from the north-west corner, or if it has none, stretched. */
    public HeightGrid gridFor(WorldShape shape) {
        if (hasCellSize) {
            return grid;
        }
        return new HeightGrid(
                grid.columns(),
                grid.rows(),
                shape.widthMetres() / (grid.columns() - 1),
                shape.depthMetres() / (grid.rows() - 1),
                grid.heights());
    }

    private static Heightmap toMetres(Samples samples, ImportOptions options, @Nullable Sidecar sidecar) {
        List<String> notes = new ArrayList<>();
        HeightRange range = options.heightRange();
        Vector2dc cell = options.cellMetres() == null ? samples.cell() : new Vector2d(options.cellMetres());
        if (sidecar != null) {
            sidecar.requireMatch(samples);
            range = range == null ? sidecar.heightRange() : range;
            cell = cell == null ? sidecar.cell() : cell;
        }
        if (range == null && !samples.areMetres()) {
            range = USUAL_RANGE;
            notes.add(
                    "The file stores no metres, so its heights run from 0 to 256 m. Set the height range to change that.");
        }
        if (cell == null) {
            notes.add("The file stores no cell size, so its samples are 1 m apart. Set the cell size to change that.");
        }
        HeightGrid grid = new HeightGrid(
                samples.columns(),
                samples.rows(),
                cell == null ? 1 : cell.x(),
                cell == null ? 1 : cell.y(),
                samples.values());
        requireWorldSize(grid);
        double step = range == null ? 1 : (range.highest() - range.lowest()) / samples.fullScale();
        scale(grid.heights(), range == null ? 0 : range.lowest(), step);
        int voids = VoidFiller.fill(grid.columns(), grid.rows(), grid.heights());
        if (options.smoothsSteps() && samples.fullScale() > 1) {
            StepSmoother.smooth(grid, step);
        } else if (samples.fullScale() == 255 && !samples.areMetres()) {
            notes.add("With 8 bits it has steps of " + InputException.plain(Math.rint(step * 100) / 100)
                    + " m, which can be smoothed (--smooth).");
        }
        return new Heightmap(
                grid,
                samples.format() + (sidecar == null ? "" : ", with a sidecar"),
                voids,
                cell != null,
                List.copyOf(notes));
    }

    private static void scale(float[] values, double offset, double factor) {
        for (int i = 0; i < values.length; i++) {
            double height = offset + values[i] * factor;
            // No ground is this high or low: it is a marker for "no data" that the file did not declare.
            values[i] = Math.abs(height) <= WorldShape.HIGHEST_METRES && values[i] != Short.MIN_VALUE
                    ? (float) height
                    : Float.NaN;
        }
    }

    private static void requireWorldSize(HeightGrid grid) {
        double longer = Math.max(grid.widthMetres(), grid.depthMetres());
        if (!(longer <= WorldShape.LARGEST_METRES && Math.min(grid.widthMetres(), grid.depthMetres()) >= 1)) {
            throw new InputException("it would be " + InputException.plain(grid.widthMetres()) + " by "
                    + InputException.plain(grid.depthMetres()) + " m, and a world's side must be from 1 m to 204.8 km;"
                    + " crop it, or set another cell size (--cell-size)");
        }
    }
}
