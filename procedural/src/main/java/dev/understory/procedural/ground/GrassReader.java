package dev.understory.procedural.ground;

import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Fields;
import dev.understory.runtime.asset.GrassType;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Reads a material's "blades". docs/grass.md describes them. */
final class GrassReader {
    private GrassReader() {}

    /** {@code colour} is the material's own. */
    static GrassType read(Fields fields, Rgb colour) {
        GrassType type = new GrassType(
                fields.number("height", 0.02, 4, 0.4),
                fields.number("variation", 0, 0.9, 0.4),
                fields.number("width", 0.001, 0.2, 0.012),
                fields.number("density", 1, 420, 300),
                fields.number("lean", 0, 2, 0.4),
                fields.number("curve", 0, 1, 0.7),
                fields.number("give", 0, 3, 1),
                fields.number("clumpSize", 0.1, 10, 0.6),
                fields.number("clumping", 0, 1, 0.3),
                roots(fields, "tip", colour.hex()),
                fields.has("head") ? head(fields.object("head")) : GrassType.Head.NONE);
        fields.refuseMisspelt();
        return type;
    }

    private static GrassType.Head head(Fields fields) {
        GrassType.Head head = new GrassType.Head(
                fields.choice("shape", List.of(GrassType.Shape.values())),
                fields.number("share", 0, 1, 0.1),
                fields.number("size", 0.01, 1, 0.1),
                roots(fields, "colour", "#e0e0d8"));
        fields.refuseMisspelt();
        return head;
    }

    static Vector3dc roots(Fields fields, String name, String otherwise) {
        return new Vector3d(
                Rgb.parse(fields.quoted(name), fields.text(name, otherwise)).roots());
    }
}
