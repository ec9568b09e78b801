package dev.understory.runtime.asset;

import java.util.List;
import java.util.stream.IntStream;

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
     * @param id by which props name it
     * @param tint 0xRRGGBB, each a square root, for a prop of it; 0 if it has no tinted part
     * @param fineBytes the size of its fine mesh, which is streamed
     */
    public record ModelEntry(
            String id,
            int tint,
            Fittings fittings,
            Box box,
            Extent extent,
            boolean hasLeaves,
            boolean isRoof,
            Mesh coarse,
            int fineBytes,
            List<Density> densities,
            int impostorTexture) {}

    /** -1 if it has no such model. */
    public int indexOf(String asset) {
        for (int index = 0; index < models.size(); index++) {
            if (models.get(index).id.equals(asset)) {
                return index;
            }
        }
        return -1;
    }

    /** The first texture stands in for one that it does not have. */
    public int textureNamed(String name) {
        return IntStream.range(0, textures.size())
                .filter(index -> textures.get(index).name.equals(name))
                .findFirst()
                .orElse(0);
    }

    /** How many times a texture repeats in a metre of a mesh. */
    public record Density(int texture, double repeatsPerMetre, boolean hasSurfaceMap) {}

    /** One texture, whose whole form has {@code side} texels a side. */
    public record TextureEntry(String name, int side, Image tail) {}
}
