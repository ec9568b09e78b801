package dev.understory.runtime.models;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.PbrMaterial;
import dev.understory.runtime.asset.TextureMap;
import dev.understory.runtime.asset.TextureMapping;
import dev.understory.runtime.gpu.Words;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the table of shaders/materials/table.glsl. */
@Internal
public final class MaterialTable {
    private MaterialTable() {}

    static int[] words(List<Manifest.ModelEntry> models) {
        Words words = new Words();
        models.stream()
                .flatMap(model -> Stream.ofNullable(model.detail()))
                .flatMap(detail -> detail.materials().stream())
                .forEach(material -> add(words, material));
        return words.toArray();
    }

    public static int[] wordsOf(List<PbrMaterial> materials) {
        Words words = new Words();
        materials.forEach(material -> add(words, material));
        return words.toArray();
    }

    private static void add(Words words, PbrMaterial material) {
        int flags = (material.isTwoSided() ? 1 : 0)
                | (material.isUnlit() ? 2 : 0)
                | (material.isLeaf() ? 4 : 0)
                | (material.alphaMode() == PbrMaterial.AlphaMode.BLEND ? 8 : 0);
        words.vector(material.colour(), material.alpha())
                .vector(
                        material.emission(),
                        material.alphaMode() == PbrMaterial.AlphaMode.MASK ? material.cutoff() : -1)
                .floats(
                        material.metalness(),
                        material.roughness(),
                        material.normalScale(),
                        material.occlusionStrength())
                .floats(material.transmission(), flags, 0, 0);
        for (TextureMap.Slot slot : TextureMap.Slot.values()) {
            TextureMapping mapping = material.map(slot).map(TextureMap::mapping).orElse(TextureMapping.PLAIN);
            int bits = mapping.uvSet()
                    | bitsOf(mapping.wrapU()) << 1
                    | bitsOf(mapping.wrapV()) << 3
                    | (mapping.isNearest() ? 32 : 0);
            words.vector(
                            mapping.toU(),
                            material.map(slot).map(TextureMap::texture).orElse(-1))
                    .vector(mapping.toV(), bits);
        }
    }

    private static int bitsOf(TextureMapping.Wrap wrap) {
        return switch (wrap) {
            case REPEAT -> 0;
            case CLAMP -> 1;
            case MIRROR -> 2;
        };
    }
}
