package dev.understory.procedural.ground;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.texture.BuiltInTexture;
import dev.understory.runtime.asset.GrassType;
import dev.understory.runtime.asset.GroundTexture;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Something that the ground can be made of. docs/ground.md describes its JSON.
 *
 * @param texture the name of a built-in texture, or of one of the world's own
 * @param colour the mean that the texture is tinted to
 * @param fertile 0 to 1: how well grass roots in it
 * @param grass its blades, if it is a type of grass
 */
public record Material(
        String id,
        String texture,
        Rgb colour,
        double sizeMetres,
        double bump,
        double roughness,
        double crags,
        double fertile,
        boolean isShuffled,
        @Nullable GrassType grass) {

    static Material read(String id, Fields fields, Map<String, GroundTexture> own) {
        String texture = fields.text("texture");
        if (!own.containsKey(texture) && BuiltInTexture.named(texture).isEmpty()) {
            throw Names.unknown("texture", texture, textureNames(own));
        }
        Rgb colour = fields.has("colour")
                ? Rgb.parse("'colour'", fields.text("colour"))
                : Rgb.ofRoots(textureNamed(texture, own).mean());
        Material material = new Material(
                id,
                texture,
                colour,
                fields.number("size", 0.25, 100, 3),
                fields.number("bump", 0, 3, 1),
                fields.number("roughness", 0, 2, 1),
                fields.number("crags", 0, 1, 0),
                fields.number("fertile", 0, 1, 1),
                fields.flag("shuffle", true),
                fields.has("blades") ? GrassReader.read(fields.object("blades"), colour) : null);
        fields.refuseMisspelt();
        return material;
    }

    public static List<String> textureNames(Map<String, GroundTexture> own) {
        return Stream.concat(Arrays.stream(BuiltInTexture.values()).map(Names::of), own.keySet().stream())
                .distinct()
                .sorted()
                .toList();
    }

    static GroundTexture textureNamed(String name, Map<String, GroundTexture> own) {
        return Objects.requireNonNullElseGet(
                own.get(name), () -> BuiltInTexture.named(name).orElseThrow().texture());
    }

    /** With only what tiles are derived from, so that changing its blades or its texture regrows nothing. */
    public Material plain() {
        return new Material(id, "", colour, 0, 0, 0, 0, fertile, false, null);
    }

    public LayerId paint() {
        return new LayerId(LayerId.Kind.MATERIAL, id);
    }
}
