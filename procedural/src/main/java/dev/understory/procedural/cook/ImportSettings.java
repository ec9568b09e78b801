package dev.understory.procedural.cook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.text.Names;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How a model's file is taken in. docs/objects.md describes its JSON.
 *
 * @param file its path among the model's files
 * @param scale metres in each of its units; null for what the file says, or else a guess
 */
public record ImportSettings(
        String file, @Nullable Double scale, UpAxis up, Pivot pivot, Collision collision, Foliage foliage) {
    /** Which of its axes points up. */
    public enum UpAxis {
        Y,
        Z
    }

    /** Which point of it is placed. */
    public enum Pivot {
        /** The file's origin. */
        FILE,
        /** The middle of its box's bottom. */
        BOTTOM,
        CENTRE
    }

    /** What is solid of it. */
    public enum Collision {
        /** The file's collision meshes, or with none a simplified mesh. */
        AUTO,
        /** A simplified mesh, even if the file has its own. */
        MESH,
        BOX,
        NONE
    }

    /** Whether its cut-out parts are leaves. */
    public enum Foliage {
        AUTO,
        YES,
        NO
    }

    public static ImportSettings usual(String file) {
        return new ImportSettings(file, null, UpAxis.Y, Pivot.FILE, Collision.AUTO, Foliage.AUTO);
    }

    public ImportSettings withFile(String other) {
        return new ImportSettings(other, scale, up, pivot, collision, foliage);
    }

    /** Fields that are absent keep their values. */
    public ImportSettings changed(Fields fields) {
        return new ImportSettings(
                file,
                fields.has("scale") ? Double.valueOf(fields.number("scale", 1e-6, 1e6)) : scale,
                choice(fields, "up", up),
                choice(fields, "pivot", pivot),
                choice(fields, "collision", collision),
                choice(fields, "foliage", foliage));
    }

    private static <E extends Enum<E>> E choice(Fields fields, String name, E otherwise) {
        return fields.has(name)
                ? fields.choice(name, List.of(otherwise.getDeclaringClass().getEnumConstants()))
                : otherwise;
    }

    public ObjectNode json() {
        ObjectNode json = Json.object().put("file", file);
        Optional.ofNullable(scale).ifPresent(own -> json.put("scale", own));
        return json.put("up", Names.of(up))
                .put("pivot", Names.of(pivot))
                .put("collision", Names.of(collision))
                .put("foliage", Names.of(foliage));
    }
}
