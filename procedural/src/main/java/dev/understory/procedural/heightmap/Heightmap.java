package dev.understory.procedural.heightmap;

import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/**
 * An imported heightmap.
 *
 * @param voids how many samples had no height, and were filled
 * @param notes what had to be assumed, for the user to check
 */
public record Heightmap(HeightGrid grid, int voids, List<String> notes) {
    private static final HeightRange USUAL_RANGE = new HeightRange(0, 256);

    /** Reads a file, whose kind is told by its first bytes and not by its name. */
    public static Heightmap read(Path file, ImportOptions options) {
        try {
            return toMetres(readSamples(file, options), options);
        } catch (IOException e) {
            throw new InputException(file, e);
        } catch (InputException e) {
            throw new InputException(file, String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            throw new InputException(file, "there is not enough memory to read it");
        }
    }

    private static Samples readSamples(Path file, ImportOptions options) throws IOException {
        String start;
        try (InputStream in = Files.newInputStream(file)) {
            start = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
        }
        if (start.equals("\u0089PNG")) {
            return PngReader.read(file, options.encoding());
        }
        if (Stream.of("II*\0", "MM\0*", "II+\0", "MM\0+").anyMatch(start::equals)) {
            return GeoTiffReader.read(file, options.encoding());
        }
        throw new InputException(start.isEmpty() ? "it is empty" : "it is neither a GeoTIFF nor a PNG");
    }

    private static Heightmap toMetres(Samples samples, ImportOptions options) {
        List<String> notes = new ArrayList<>();
        float[] values = samples.values();
        HeightRange range = options.heightRange();
        if (range == null && !samples.areMetres()) {
            range = USUAL_RANGE;
            notes.add(
                    "The file stores no metres, so its heights run from 0 to 256 m. Set the height range to change that.");
        }
        double offset = range == null ? 0 : range.lowest();
        double scale = range == null ? 1 : (range.highest() - range.lowest()) / samples.fullScale();
        for (int i = 0; i < values.length; i++) {
            double height = offset + values[i] * scale;
            // No ground is this high or low: it is a marker for "no data" that the file did not declare.
            values[i] = Math.abs(height) <= WorldShape.HIGHEST_METRES ? (float) height : Float.NaN;
        }
        Vector2dc cell = options.cellMetres() == null ? samples.cell() : new Vector2d(options.cellMetres());
        if (cell == null) {
            cell = new Vector2d(1);
            notes.add("The file stores no cell size, so its samples are 1 m apart. Set the cell size to change that.");
        }
        HeightGrid grid = new HeightGrid(samples.columns(), samples.rows(), cell.x(), cell.y(), values);
        double side = Math.max(grid.widthMetres(), grid.depthMetres());
        if (!(side <= WorldShape.LARGEST_METRES && Math.min(grid.widthMetres(), grid.depthMetres()) >= 1)) {
            throw new InputException("it would be " + InputException.plain(grid.widthMetres()) + " by "
                    + InputException.plain(grid.depthMetres()) + " m, and a world's side must be from 1 m to 204.8 km;"
                    + " crop it, or set another cell size (--cell-size)");
        }
        return new Heightmap(grid, VoidFiller.fill(samples.columns(), samples.rows(), values), List.copyOf(notes));
    }
}
