package dev.understory.procedural.cook;

import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.ModelDetail;
import dev.understory.runtime.asset.PbrMaterial;
import java.util.List;

/**
 * All that is known of a cooked model without its meshes and its textures.
 *
 * @param triangles those of the file's own finest level
 * @param scale what its lengths were multiplied by
 * @param extent the four numbers of an {@link Extent}
 * @param materials their maps count from the first of {@code textures}
 * @param uvDensities for each material and then each set of coordinates, how many times these repeat in a metre
 */
public record ModelSummary(
        int triangles,
        double scale,
        Box box,
        List<Double> extent,
        List<ModelDetail.Level> levels,
        List<PbrMaterial> materials,
        List<ModelDetail.Light> lights,
        List<Texture> textures,
        List<Double> uvDensities,
        boolean isRigged,
        int joints,
        List<String> clips,
        List<String> warnings) {
    /** {@code key} names it in the cache, and {@code sourceSide} is the longest side that it keeps of its images. */
    public record Texture(long key, int side, int sourceSide) {}
}
