package dev.understory.procedural.scene;

import dev.understory.procedural.image.SourceImage;
import dev.understory.procedural.scene.SeparateMaps.Role;
import dev.understory.procedural.source.SourceFolder;
import dev.understory.runtime.asset.TextureMapping;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.lwjgl.assimp.AIMaterial;
import org.lwjgl.assimp.AIString;
import org.lwjgl.assimp.AITexture;
import org.lwjgl.assimp.Assimp;

/** Reads an FBX. */
public final class FbxReader {
    /** Blender keeps roughness where FBX has shininess, and metalness where it has reflection. */
    private static final List<Map.Entry<Integer, Role>> ROLES = List.of(
            Map.entry(Assimp.aiTextureType_BASE_COLOR, Role.COLOUR),
            Map.entry(Assimp.aiTextureType_DIFFUSE, Role.COLOUR),
            Map.entry(Assimp.aiTextureType_OPACITY, Role.OPACITY),
            Map.entry(Assimp.aiTextureType_NORMALS, Role.NORMAL),
            Map.entry(Assimp.aiTextureType_NORMAL_CAMERA, Role.NORMAL),
            Map.entry(Assimp.aiTextureType_HEIGHT, Role.BUMP),
            Map.entry(Assimp.aiTextureType_DIFFUSE_ROUGHNESS, Role.ROUGHNESS),
            Map.entry(Assimp.aiTextureType_SHININESS, Role.ROUGHNESS),
            Map.entry(Assimp.aiTextureType_METALNESS, Role.METALNESS),
            Map.entry(Assimp.aiTextureType_REFLECTION, Role.METALNESS),
            Map.entry(Assimp.aiTextureType_AMBIENT_OCCLUSION, Role.OCCLUSION),
            Map.entry(Assimp.aiTextureType_EMISSION_COLOR, Role.EMISSION),
            Map.entry(Assimp.aiTextureType_EMISSIVE, Role.EMISSION));

    private final SourceScene target;
    private final AssimpScene found;

    private FbxReader(SourceScene target, AssimpScene found) {
        this.target = target;
        this.found = found;
    }

    public static SourceScene read(SourceFolder folder, String file) {
        SourceScene scene = new SourceScene(folder, file, true);
        try (AssimpScene found = new AssimpScene(folder.get(file).bytes(), "fbx")) {
            FbxReader reader = new FbxReader(scene, found);
            found.addParts(scene, reader::material);
            reader.addLights();
        }
        return scene;
    }

    private SourceMaterial material(AIMaterial own) {
        SourceMaterial material = new SourceMaterial(AssimpScene.nameOf(own));
        material.colour.set(numbers(own, Assimp.AI_MATKEY_COLOR_DIFFUSE, 0, 0.8f, 0.8f, 0.8f));
        material.emission.set(numbers(own, Assimp.AI_MATKEY_COLOR_EMISSIVE, 0, 0, 0, 0));
        material.roughness = numbers(own, Assimp.AI_MATKEY_ROUGHNESS_FACTOR, 0, 0.85f)[0];
        material.metalness = numbers(own, Assimp.AI_MATKEY_METALLIC_FACTOR, 0, 0)[0];
        double opacity = numbers(own, Assimp.AI_MATKEY_OPACITY, 0, 1)[0];
        // Exporters disagree on whether 0 is clear or opaque, and nobody means an invisible material.
        material.alpha = opacity == 0 ? 1 : opacity;
        SeparateMaps maps = new SeparateMaps();
        ROLES.forEach(entry -> pathOf(own, entry.getKey()).ifPresent(name -> {
            Role role = entry.getValue() == Role.ROUGHNESS
                            && name.toLowerCase(Locale.ROOT).contains("gloss")
                    ? Role.GLOSS
                    : entry.getValue();
            image(name, SeparateMaps.isColour(role))
                    .ifPresent(image -> maps.put(role, name, image, mappingOf(own, entry.getKey())));
        }));
        IntStream.rangeClosed(1, Assimp.aiTextureType_TRANSMISSION)
                .filter(type -> ROLES.stream().noneMatch(entry -> entry.getKey() == type))
                .boxed()
                .flatMap(type -> pathOf(own, type).stream())
                .forEach(name -> target.warnings.add(
                        "in the material '" + material.name + "', the map '" + name + "' is left out"));
        maps.applyTo(material, target.warnings);
        return material;
    }

    /** Of a material, or with a {@code type} above 0 of one of its textures. */
    private static float[] numbers(AIMaterial material, String key, int type, float... otherwise) {
        float[] values = otherwise.clone();
        return Assimp.aiGetMaterialFloatArray(material, key, type, 0, values, new int[] {values.length})
                        == Assimp.aiReturn_SUCCESS
                ? values
                : otherwise;
    }

    private static Optional<String> pathOf(AIMaterial material, int type) {
        try (AIString path = AIString.calloc()) {
            int result =
                    Assimp.aiGetMaterialTexture(material, type, 0, path, (int[]) null, null, null, null, null, null);
            return result == Assimp.aiReturn_SUCCESS ? Optional.of(path.dataString()) : Optional.empty();
        }
    }

    private static TextureMapping mappingOf(AIMaterial material, int type) {
        float[] shiftAndScale = numbers(material, Assimp._AI_MATKEY_UVTRANSFORM_BASE, type, 0, 0, 1, 1, 0);
        int uvSet = (int) numbers(material, Assimp._AI_MATKEY_UVWSRC_BASE, type, 0)[0];
        return new TextureMapping(
                Math.max(0, uvSet),
                new Vector3d(shiftAndScale[2], 0, shiftAndScale[0]),
                new Vector3d(0, shiftAndScale[3], 1 - shiftAndScale[3] - shiftAndScale[1]),
                TextureMapping.Wrap.REPEAT,
                TextureMapping.Wrap.REPEAT,
                false);
    }

    private Optional<SourceImage> image(String name, boolean isColour) {
        for (int index = 0; index < found.scene.mNumTextures(); index++) {
            AITexture texture = AITexture.create(
                    Objects.requireNonNull(found.scene.mTextures()).get(index));
            // With no height, its width counts the bytes of a file.
            if ((name.equals("*" + index) || name.equals(texture.mFilename().dataString())) && texture.mHeight() == 0) {
                byte[] bytes = new byte[texture.mWidth()];
                texture.pcDataCompressed().get(bytes);
                return target.embedded(name, bytes, isColour);
            }
        }
        return target.image(name, isColour);
    }

    /** FBX gives no unit for them. */
    private void addLights() {
        if (found.scene.mNumLights() > 0) {
            target.warnings.add("its lights are left out; those of a glTF become lamps");
        }
        if (found.scene.mNumCameras() > 0) {
            target.warnings.add("its cameras are left out");
        }
    }
}
