package dev.understory.procedural.cook;

import dev.understory.runtime.animation.SkinnedModel;
import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A model as the renderer takes it. Its finer meshes and its textures are read when they are asked for.
 *
 * @param meshKey equal for models that share their meshes
 * @param key equal for models that also look the same
 * @param materials the summary's, with those of a variant changed
 * @param meshes gives each level of detail
 * @param skinned gives it as it can be posed, if it is rigged
 */
public record CookedModel(
        long meshKey,
        long key,
        ModelSummary summary,
        List<PbrMaterial> materials,
        List<CookedTexture> textures,
        Mesh coarse,
        Mesh collision,
        IntFunction<Mesh> meshes,
        Supplier<Optional<SkinnedModel>> skinned) {
    public Extent extent() {
        List<Double> numbers = summary.extent();
        return new Extent(
                numbers.get(0).floatValue(),
                numbers.get(1).floatValue(),
                numbers.get(2).floatValue(),
                numbers.get(3).floatValue());
    }

    public boolean hasLeaves() {
        return materials.stream().anyMatch(PbrMaterial::isLeaf);
    }

    /** How finely it uses each of its textures. */
    public List<Manifest.Density> densities() {
        return IntStream.range(0, materials.size())
                .boxed()
                .flatMap(index -> materials.get(index).maps().stream()
                        .map(map -> new Manifest.Density(
                                map.texture(),
                                Math.max(
                                        1e-3,
                                        summary.uvDensities()
                                                        .get(2 * index
                                                                + map.mapping().uvSet())
                                                * map.mapping().stretch()),
                                false)))
                .toList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CookedModel model && model.key == key;
    }

    @Override
    public int hashCode() {
        return Long.hashCode(key);
    }
}
