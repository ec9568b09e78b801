package dev.understory.procedural.cook;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.procedural.image.Srgb;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.io.InputException;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * What a variant changes of one material. What is null is inherited. Colours are sRGB, as "#rrggbb".
 *
 * @param texture the path of a base colour map
 */
public record MaterialOverride(
        @Nullable String colour,
        @Nullable String texture,
        @Nullable Double roughness,
        @Nullable Double metalness,
        @Nullable String emission) {
    /** Stands for every material. A material's own override comes on top of it. */
    public static final String ALL = "*";

    /** Those of a field "materials", by the materials' names. */
    public static SortedMap<String, MaterialOverride> readAll(Fields variant) {
        SortedMap<String, MaterialOverride> all = new TreeMap<>();
        if (variant.has("materials")) {
            Fields byName = variant.object("materials");
            byName.names().forEach(name -> all.put(name, read(byName.object(name))));
        }
        return all;
    }

    private static MaterialOverride read(Fields fields) {
        MaterialOverride override = new MaterialOverride(
                colour(fields, "colour"),
                fields.has("texture") ? fields.text("texture") : null,
                fields.has("roughness") ? fields.number("roughness", 0, 1) : null,
                fields.has("metalness") ? fields.number("metalness", 0, 1) : null,
                colour(fields, "emission"));
        fields.refuseMisspelt();
        return override;
    }

    private static @Nullable String colour(Fields fields, String name) {
        String text = fields.has(name) ? fields.text(name) : null;
        if (text != null && !text.matches("#\\p{XDigit}{6}")) {
            throw new InputException(fields.quoted(name) + " must be a colour such as #a04020, not '" + text + "'");
        }
        return text;
    }

    public MaterialOverride withTexture(@Nullable String other) {
        return new MaterialOverride(colour, other, roughness, metalness, emission);
    }

    /** All but its texture. */
    PbrMaterial applyTo(PbrMaterial material) {
        return material.withFactors(
                colour == null ? material.colour() : linear(colour),
                Objects.requireNonNullElse(metalness, material.metalness()),
                Objects.requireNonNullElse(roughness, material.roughness()),
                emission == null ? material.emission() : linear(emission));
    }

    private static Vector3dc linear(String hex) {
        int bits = Integer.parseInt(hex.substring(1), 16);
        return new Vector3d(Srgb.decode(bits >> 16), Srgb.decode(bits >> 8 & 255), Srgb.decode(bits & 255));
    }

    ObjectNode json() {
        return ((ObjectNode) Json.tree(this)).removeNulls();
    }
}
