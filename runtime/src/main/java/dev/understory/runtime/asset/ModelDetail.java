package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import java.util.List;
import org.joml.Vector3dc;

/**
 * What a model with {@link PbrMaterial}s has beside its {@link Manifest.ModelEntry}. Its vertices count materials from the first of its own.
 *
 * @param meshOwner the model whose meshes it is drawn with: itself, unless it is a variant
 * @param levels from fine to coarse; the last is the entry's coarse mesh
 * @param isRigged whether it has joints or clips, and so a form that can be posed
 */
@Internal
public record ModelDetail(
        int meshOwner,
        List<Level> levels,
        List<PbrMaterial> materials,
        List<Light> lights,
        boolean isRigged,
        boolean hasClips) {
    /** Also in shaders/culling/lists.glsl. */
    public static final int MOST_LEVELS = 5;

    /** Where a built-in model leaves its fine mesh at medium quality. At other qualities all levels move with that. */
    public static final double USUAL_FINE_RADII = 10;

    /** A level of detail. It takes over at a distance of {@code fromRadii} times the model's radius, at medium quality and 720 rows. */
    public record Level(double fromRadii, int triangles, int bytes) {}

    /** A lamp, in the model's axes and a lamp's units. */
    public record Light(Vector3dc position, Vector3dc colour, double brightness, double reachMetres) {}

    public boolean isTranslucent() {
        return materials.stream().anyMatch(PbrMaterial::isTranslucent);
    }
}
