package dev.understory.runtime.asset;

import java.util.List;

/**
 * What is known of every model and texture without reading any, and the smallest form of each, which is always resident.
 * A vertex names a texture by its place in the list.
 */
public record Manifest(List<ModelEntry> models, List<TextureEntry> textures) {
    /** The side of a texture's smallest form. */
    public static final int TAIL_SIDE = 32;

    /**
     * One model. Its impostor's surface is the texture after that of its colour.
     *
     * @param fineBytes the size of its fine mesh, which is streamed
     */
    public record ModelEntry(
            Extent extent,
            boolean hasLeaves,
            boolean isRoof,
            Mesh coarse,
            int fineBytes,
            List<Density> densities,
            int impostorTexture) {}

    /** How many times a texture repeats in a metre of a mesh. */
    public record Density(int texture, double repeatsPerMetre) {}

    /** One texture, whose whole form has {@code side} texels a side. */
    public record TextureEntry(String name, int side, Image tail) {}
}
