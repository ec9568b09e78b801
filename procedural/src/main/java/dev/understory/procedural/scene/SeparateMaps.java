package dev.understory.procedural.scene;

import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe.Channel;
import dev.understory.procedural.image.TextureRecipe.Kind;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap.Slot;
import dev.understory.runtime.asset.TextureMapping;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The maps of a material of OBJ or FBX, which has an image for each property. They are packed as glTF has them. */
final class SeparateMaps {
    /** What an image holds. */
    enum Role {
        COLOUR,
        OPACITY,
        NORMAL,
        BUMP,
        ROUGHNESS,
        GLOSS,
        METALNESS,
        OCCLUSION,
        EMISSION
    }

    private record Found(SourceImage image, TextureMapping mapping, String name) {}

    private final Map<Role, Found> found = new EnumMap<>(Role.class);

    static boolean isColour(Role role) {
        return role == Role.COLOUR || role == Role.EMISSION;
    }

    void put(Role role, String name, SourceImage image, TextureMapping mapping) {
        found.putIfAbsent(role, new Found(image, mapping, name));
    }

    /** In these formats a map replaces its number or its colour. */
    void applyTo(SourceMaterial material, Set<String> warnings) {
        applyColour(material, warnings);
        Optional.ofNullable(found.getOrDefault(Role.NORMAL, found.get(Role.BUMP)))
                .ifPresent(map -> applyNormals(material, map));
        if (found.containsKey(Role.NORMAL)
                && found.containsKey(Role.BUMP)
                && !found.get(Role.NORMAL).image.equals(found.get(Role.BUMP).image)) {
            warnings.add("the material '" + material.name + "' has a normal map, so its bump map is left out");
        }
        Found rough = found.getOrDefault(Role.ROUGHNESS, found.get(Role.GLOSS));
        Found metal = found.get(Role.METALNESS);
        if (rough != null || metal != null) {
            material.roughness = rough == null ? material.roughness : 1;
            material.metalness = metal == null ? material.metalness : 1;
            material.put(
                    Slot.METAL_ROUGHNESS,
                    Kind.DATA,
                    List.of(
                            Channel.ONE,
                            rough == null
                                    ? Channel.ONE
                                    : new Channel(rough.image, 1, !found.containsKey(Role.ROUGHNESS)),
                            metal == null ? Channel.ONE : new Channel(metal.image, 2),
                            Channel.ONE),
                    shared(material, rough, metal, warnings));
        }
        Optional.ofNullable(found.get(Role.OCCLUSION))
                .ifPresent(map -> material.put(Slot.OCCLUSION, Kind.DATA, Channel.allOf(map.image), map.mapping));
        Optional.ofNullable(found.get(Role.EMISSION)).ifPresent(map -> {
            material.emission.set(1);
            material.put(Slot.EMISSION, Kind.COLOUR, Channel.allOf(map.image), map.mapping);
        });
    }

    private void applyColour(SourceMaterial material, Set<String> warnings) {
        Found colour = found.get(Role.COLOUR);
        Found opacity = found.get(Role.OPACITY);
        if (colour != null || opacity != null) {
            List<Channel> channels =
                    new ArrayList<>(colour == null ? Collections.nCopies(4, Channel.ONE) : Channel.allOf(colour.image));
            if (colour != null) {
                material.colour.set(1);
            }
            if (opacity != null) {
                channels.set(3, new Channel(opacity.image, opacity.image.facts.leastAlpha() < 255 ? 3 : 1));
                material.alpha = 1;
            }
            material.put(Slot.COLOUR, Kind.COLOUR, channels, shared(material, colour, opacity, warnings));
        }
        // Neither format says whether alpha blends or cuts out.
        boolean blends = material.alpha < 1
                || material.alphaImage()
                        .filter(facts -> facts.partialShare() > 0.3)
                        .isPresent();
        material.alphaMode = blends
                ? PbrMaterial.AlphaMode.BLEND
                : material.alphaImage().isPresent() ? PbrMaterial.AlphaMode.MASK : PbrMaterial.AlphaMode.OPAQUE;
    }

    /** Exporters put normal maps and heights alike under "bump", so the image decides. */
    private static void applyNormals(SourceMaterial material, Found map) {
        List<Channel> channels = new ArrayList<>(Channel.allOf(map.image));
        boolean pointsDown =
                map.name.toLowerCase(Locale.ROOT).matches("(?s).*(normal|nor|nrm)[_ -]?(dx|directx)[^/\\\\]*");
        channels.set(1, new Channel(map.image, 1, pointsDown));
        material.put(Slot.NORMAL, map.image.facts.isGrey() ? Kind.BUMP : Kind.NORMAL, channels, map.mapping);
    }

    /** Of two maps that go into one texture. */
    private static TextureMapping shared(
            SourceMaterial material, @Nullable Found first, @Nullable Found second, Set<String> warnings) {
        if (first != null && second != null && !first.mapping.equals(second.mapping)) {
            warnings.add("in the material '" + material.name + "', '" + second.name + "' is laid as '" + first.name
                    + "' is");
        }
        return Objects.requireNonNullElse(first, second).mapping;
    }
}
