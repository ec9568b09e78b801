package dev.understory.procedural.gltf;

import com.fasterxml.jackson.databind.JsonNode;
import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.image.TextureRecipe.Channel;
import dev.understory.procedural.image.TextureRecipe.Kind;
import dev.understory.procedural.scene.SourceMaterial;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap.Slot;
import dev.understory.runtime.asset.TextureMapping;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.joml.Vector3d;

/** Reads a glTF's materials. */
final class GltfMaterials {
    private static final int NEAREST = 9728;
    private static final int CLAMP = 33071;
    private static final int MIRROR = 33648;

    private final GltfFile file;
    private final Map<Integer, SourceMaterial> made = new HashMap<>();

    GltfMaterials(GltfFile file) {
        this.file = file;
    }

    SourceMaterial of(JsonNode index) {
        return made.computeIfAbsent(
                index.asInt(-1), own -> own < 0 ? usual() : read(file.item("materials", index), own));
    }

    /** The specification's is a rough white metal, which no viewer shows. This is Blender's. */
    private static SourceMaterial usual() {
        SourceMaterial material = new SourceMaterial("default");
        material.colour.set(0.8);
        material.roughness = 0.5;
        return material;
    }

    private SourceMaterial read(JsonNode json, int index) {
        SourceMaterial material = new SourceMaterial(json.path("name").asText("material " + (index + 1)));
        JsonNode extensions = json.path("extensions");
        if (extensions.has("KHR_materials_pbrSpecularGlossiness")) {
            readSpecularGlossiness(material, extensions.path("KHR_materials_pbrSpecularGlossiness"));
        } else {
            readMetallicRoughness(material, json.path("pbrMetallicRoughness"));
        }
        material.alphaMode = switch (json.path("alphaMode").asText()) {
            case "MASK" -> PbrMaterial.AlphaMode.MASK;
            case "BLEND" -> PbrMaterial.AlphaMode.BLEND;
            default -> PbrMaterial.AlphaMode.OPAQUE;
        };
        material.cutoff = json.path("alphaCutoff").asDouble(0.5);
        material.isTwoSided = json.path("doubleSided").asBoolean();
        material.isUnlit = extensions.has("KHR_materials_unlit");
        material.normalScale = json.at("/normalTexture/scale").asDouble(1);
        material.occlusionStrength = json.at("/occlusionTexture/strength").asDouble(1);
        material.emission
                .set(GltfFile.numbers(json.path("emissiveFactor"), 0, 0, 0))
                .mul(extensions
                        .at("/KHR_materials_emissive_strength/emissiveStrength")
                        .asDouble(1));
        material.transmission =
                extensions.at("/KHR_materials_transmission/transmissionFactor").asDouble();
        put(material, Slot.NORMAL, Kind.NORMAL, json.path("normalTexture"), Channel::allOf);
        put(material, Slot.OCCLUSION, Kind.DATA, json.path("occlusionTexture"), Channel::allOf);
        put(material, Slot.EMISSION, Kind.COLOUR, json.path("emissiveTexture"), Channel::allOf);
        put(
                material,
                Slot.TRANSMISSION,
                Kind.DATA,
                extensions.at("/KHR_materials_transmission/transmissionTexture"),
                Channel::allOf);
        if (json.has("emissiveTexture") && !material.textures.containsKey(Slot.EMISSION)) {
            // Without its map all of it would glow.
            material.emission.zero();
        }
        return material;
    }

    private static void setColour(SourceMaterial material, JsonNode factor) {
        double[] rgba = GltfFile.numbers(factor, 1, 1, 1, 1);
        material.colour.set(rgba);
        material.alpha = rgba[3];
    }

    private void readMetallicRoughness(SourceMaterial material, JsonNode json) {
        setColour(material, json.path("baseColorFactor"));
        material.metalness = json.path("metallicFactor").asDouble(1);
        material.roughness = json.path("roughnessFactor").asDouble(1);
        put(material, Slot.COLOUR, Kind.COLOUR, json.path("baseColorTexture"), Channel::allOf);
        put(material, Slot.METAL_ROUGHNESS, Kind.DATA, json.path("metallicRoughnessTexture"), Channel::allOf);
    }

    /** What mirrors much and scatters little is a metal of the specular colour. */
    private void readSpecularGlossiness(SourceMaterial material, JsonNode json) {
        setColour(material, json.path("diffuseFactor"));
        put(material, Slot.COLOUR, Kind.COLOUR, json.path("diffuseTexture"), Channel::allOf);
        put(
                material,
                Slot.METAL_ROUGHNESS,
                Kind.DATA,
                json.path("specularGlossinessTexture"),
                image -> List.of(Channel.ONE, new Channel(image, 3, true), Channel.ONE, Channel.ONE));
        double gloss = json.path("glossinessFactor").asDouble(1);
        Vector3d specular = new Vector3d(GltfFile.numbers(json.path("specularFactor"), 1, 1, 1));
        if (material.textures.containsKey(Slot.METAL_ROUGHNESS)) {
            material.roughness = 1;
            file.scene.warnings.add("of the specular-glossiness map of '" + material.name
                    + "' only the glossiness is used" + (gloss < 1 ? ", without its factor" : ""));
            return;
        }
        material.roughness = 1 - gloss;
        if (specular.length() > 0.5 && material.colour.length() < 0.2) {
            material.metalness = 1;
            material.colour.set(specular);
            material.textures.remove(Slot.COLOUR);
        }
    }

    private void put(
            SourceMaterial material,
            Slot slot,
            Kind kind,
            JsonNode info,
            Function<SourceImage, List<Channel>> channels) {
        if (info.isObject()) {
            JsonNode texture = file.item("textures", info.path("index"));
            image(texture, kind == Kind.COLOUR)
                    .ifPresent(image -> material.put(slot, kind, channels.apply(image), mappingOf(info, texture)));
        }
    }

    /** A texture may offer its image in several formats, of which the plain one has lost least. */
    private Optional<SourceImage> image(JsonNode texture, boolean isColour) {
        List<JsonNode> sources = Stream.concat(
                        Stream.of(texture), texture.path("extensions").valueStream())
                .filter(each -> each.has("source"))
                .map(each -> each.path("source"))
                .toList();
        if (sources.isEmpty()) {
            file.scene.warnings.add("one of its textures names no image");
        }
        return sources.stream()
                .flatMap(source -> {
                    JsonNode image = file.item("images", source);
                    String uri = image.path("uri").asText();
                    Optional<byte[]> within = image.has("bufferView")
                            ? Optional.of(GltfFile.bytesOf(file.view(image.path("bufferView"))))
                            : GltfFile.dataOf(uri);
                    String name = (image.path("name").asText("image") + " " + (source.asInt() + 1)).strip();
                    return within
                            .map(bytes -> file.scene.embedded(name, bytes, isColour))
                            .orElseGet(() -> file.scene.image(uri, isColour))
                            .stream();
                })
                .findFirst();
    }

    private TextureMapping mappingOf(JsonNode info, JsonNode texture) {
        JsonNode sampler = texture.has("sampler") ? file.item("samplers", texture.path("sampler")) : Json.object();
        JsonNode transform = info.at("/extensions/KHR_texture_transform");
        double[] offset = GltfFile.numbers(transform.path("offset"), 0, 0);
        double[] scale = GltfFile.numbers(transform.path("scale"), 1, 1);
        double cos = Math.cos(transform.path("rotation").asDouble());
        double sin = Math.sin(transform.path("rotation").asDouble());
        return new TextureMapping(
                Math.max(
                        0,
                        transform.path("texCoord").asInt(info.path("texCoord").asInt())),
                new Vector3d(cos * scale[0], sin * scale[1], offset[0]),
                new Vector3d(-sin * scale[0], cos * scale[1], offset[1]),
                wrapOf(sampler.path("wrapS")),
                wrapOf(sampler.path("wrapT")),
                sampler.path("magFilter").asInt() == NEAREST);
    }

    private static TextureMapping.Wrap wrapOf(JsonNode mode) {
        return switch (mode.asInt()) {
            case CLAMP -> TextureMapping.Wrap.CLAMP;
            case MIRROR -> TextureMapping.Wrap.MIRROR;
            default -> TextureMapping.Wrap.REPEAT;
        };
    }
}
