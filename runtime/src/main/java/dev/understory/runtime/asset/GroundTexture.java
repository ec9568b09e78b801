package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The images of a ground material, which repeat. Several materials can share them.
 *
 * @param colour the square root of the albedo, and the height, whose mean is one half
 * @param surface the normal's parts to the right and downwards, the share of light that crevices leave, and the roughness
 * @param detail its levels above {@link #SIDE} texels, if it was made from larger images */
public record GroundTexture(
        Image colour, Image surface, @Nullable Detail detail) {
    public static final int SIDE = 512;

    /** The compressed levels of a large texture, which stream. Any thread may read them. */
    @Internal
    public interface Detail {
        int side();

        /** From {@code side} texels down. The surface has its normal's right part in alpha, the crevices in red, and the roughness in blue. */
        Image read(boolean isSurface, int side);
    }

    public GroundTexture(Image colour, Image surface) {
        this(colour, surface, null);
    }

    /** {@link #SIDE}, or more if it has detail. */
    @Internal
    public int largestSide() {
        return detail == null ? SIDE : Math.max(SIDE, detail.side());
    }

    /** Takes over two images of {@link #SIDE} texels a side, and adds their mip levels. */
    public static GroundTexture of(int[] colour, int[] surface) {
        return new GroundTexture(withMips(colour), withMips(surface));
    }

    /** The mean colour, as the square roots of an albedo. */
    public Vector3d mean() {
        int texel = colour.levels().get(colour.levels().size() - 1)[0];
        return new Vector3d(texel & 255, texel >> 8 & 255, texel >> 16 & 255)
                .max(new Vector3d(1))
                .div(255);
    }

    private static Image withMips(int[] texels) {
        List<int[]> levels = new ArrayList<>(List.of(texels));
        for (int side = SIDE / 2; side >= 1; side /= 2) {
            levels.add(halved(levels.get(levels.size() - 1), side));
        }
        return new Image(SIDE, levels);
    }

    private static int[] halved(int[] texels, int side) {
        int[] halved = new int[side * side];
        for (int i = 0; i < halved.length; i++) {
            int north = i / side * 4 * side + i % side * 2;
            int south = north + 2 * side;
            for (int shift = 0; shift < 32; shift += 8) {
                int sum = (texels[north] >>> shift & 255) + (texels[north + 1] >>> shift & 255);
                sum += (texels[south] >>> shift & 255) + (texels[south + 1] >>> shift & 255);
                // Ties go up and down in turn, or each level would be brighter than the last.
                halved[i] |= ((sum + 1 + (i & 1)) / 4) << shift;
            }
        }
        return halved;
    }
}
