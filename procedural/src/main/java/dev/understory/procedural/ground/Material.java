package dev.understory.procedural.ground;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.text.Fields;
import dev.understory.procedural.text.Names;
import dev.understory.procedural.texture.BuiltInTexture;
import dev.understory.runtime.asset.GroundTexture;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.joml.Vector3d;

/**
 * Something that the ground can be made of. docs/ground.md describes its JSON.
 *
 * @param texture the name of a built-in texture, or of one of the world's own
 * @param colour the mean that the texture is tinted to
 * @param fertile 0 to 1: how well grass roots in it
 * @param isGrass whether biomes list it under "grass", where it only covers what is fertile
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
        boolean isGrass) {

    static Material read(String id, Fields fields, Map<String, GroundTexture> own) {
        String texture = fields.text("texture");
        if (!own.containsKey(texture) && BuiltInTexture.named(texture).isEmpty()) {
            throw Names.unknown("texture", texture, textureNames(own));
        }
        Material material = new Material(
                id,
                texture,
                fields.has("colour")
                        ? Rgb.parse("'colour'", fields.text("colour"))
                        : meanOf(textureNamed(texture, own)),
                fields.number("size", 0.25, 100, 3),
                fields.number("bump", 0, 3, 1),
                fields.number("roughness", 0, 2, 1),
                fields.number("crags", 0, 1, 0),
                fields.number("fertile", 0, 1, 1),
                fields.flag("shuffle", true),
                fields.flag("grass", false));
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

    private static Rgb meanOf(GroundTexture texture) {
        Vector3d mean = texture.mean().mul(255).round();
        return Rgb.ofRoots((int) mean.x << 16 | (int) mean.y << 8 | (int) mean.z);
    }

    public LayerId paint() {
        return new LayerId(LayerId.Kind.MATERIAL, id);
    }
}
