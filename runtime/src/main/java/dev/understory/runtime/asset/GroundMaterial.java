package dev.understory.runtime.asset;

import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;

/**
 * How a texture lies on the ground.
 *
 * @param texture an index into its {@link Palette}'s textures
 * @param colour the mean that the texture is tinted to, as the square roots of an albedo
 * @param sizeMetres after which the texture repeats
 * @param bump what the texture's slopes are multiplied by; {@code roughness} likewise
 * @param crags 0 to 1: how much it shows rock's forms that are larger than the texture
 * @param isShuffled whether patches of the texture are shifted against each other, which hides its repeats
 * @param grass the blades that grow on it, if any do
 */
public record GroundMaterial(
        int texture,
        Vector3dc colour,
        double sizeMetres,
        double bump,
        double roughness,
        double crags,
        boolean isShuffled,
        @Nullable GrassType grass) {
    /** One with no grass. */
    public GroundMaterial(
            int texture,
            Vector3dc colour,
            double sizeMetres,
            double bump,
            double roughness,
            double crags,
            boolean isShuffled) {
        this(texture, colour, sizeMetres, bump, roughness, crags, isShuffled, null);
    }
}
