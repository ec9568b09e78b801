package dev.understory.procedural.heightmap;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.TextFiles;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.HeightRange;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/**
 * The scale of an exported heightmap, kept beside it as NAME.json because PNG, RAW and EXR have no place for it.
 *
 * @param heightRange the heights of 0 and of full scale; null where the samples are metres
 */
public record Sidecar(
        int columns, int rows, Vector2dc cell, @Nullable HeightRange heightRange) {
    public static Path beside(Path heightmap) {
        return heightmap.resolveSibling(heightmap.getFileName() + ".json");
    }

    static Optional<Sidecar> read(Path heightmap) {
        Path file = beside(heightmap);
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            Fields fields = new Fields(Json.parse(TextFiles.read(file)));
            double[] range = fields.has("heightRange") ? fields.numbers("heightRange", 2, "[min, max]") : null;
            return Optional.of(new Sidecar(
                    (int) fields.whole("columns"),
                    (int) fields.whole("rows"),
                    new Vector2d(fields.numbers("cellSize", 2, "[x, z]")),
                    range == null ? null : new HeightRange(range[0], range[1])));
        } catch (InputException e) {
            throw new InputException("its sidecar " + file.getFileName() + " is broken: " + e.getMessage());
        }
    }

    public ObjectNode json() {
        ObjectNode json = Json.object().put("columns", columns).put("rows", rows);
        json.putArray("cellSize").add(cell.x()).add(cell.y());
        if (heightRange != null) {
            json.putArray("heightRange").add(heightRange.lowest()).add(heightRange.highest());
        }
        return json;
    }

    /** A sidecar of another size belongs to an earlier file of the same name. */
    void requireMatch(Samples samples) {
        if (samples.columns() != columns || samples.rows() != rows) {
            throw new InputException("its sidecar is for " + columns + " by " + rows + " samples, and it has "
                    + samples.columns() + " by " + samples.rows() + "; remove or mend the sidecar");
        }
    }
}
