package dev.understory.procedural.image;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.Arrays;
import org.lwjgl.stb.STBImageResize;
import org.lwjgl.system.MemoryUtil;

/** An image's samples as they were stored, with no colour profile applied. Rows run from the top, and red is a texel's lowest byte. */
public record Pixels(int width, int height, int[] texels) {
    /** Four bytes for each pixel. */
    static Pixels of(int width, int height, ByteBuffer rgba) {
        int[] texels = new int[width * height];
        rgba.order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(texels);
        return new Pixels(width, height, texels);
    }

    public static int channel(int texel, int index) {
        return texel >>> (8 * index) & 255;
    }

    /** Stretched to a square, or reduced to the means of its areas. One that is magnified without filtering keeps its hard edges. */
    public int[] squared(int side, boolean isNearest, boolean repeats) {
        if (width == side && height == side) {
            return texels;
        }
        int[] square = new int[side * side];
        if (isNearest && side >= Math.max(width, height)) {
            Arrays.setAll(
                    square,
                    at -> texels[
                            (2 * (at / side) + 1) * height / (2 * side) * width
                                    + (2 * (at % side) + 1) * width / (2 * side)]);
            return square;
        }
        IntBuffer from = MemoryUtil.memAllocInt(texels.length).put(texels).flip();
        IntBuffer to = MemoryUtil.memAllocInt(square.length);
        try {
            STBImageResize.stbir_resize(
                    MemoryUtil.memByteBuffer(from),
                    width,
                    height,
                    0,
                    MemoryUtil.memByteBuffer(to),
                    side,
                    side,
                    0,
                    STBImageResize.STBIR_4CHANNEL,
                    STBImageResize.STBIR_TYPE_UINT8,
                    repeats ? STBImageResize.STBIR_EDGE_WRAP : STBImageResize.STBIR_EDGE_CLAMP,
                    side <= Math.min(width, height)
                            ? STBImageResize.STBIR_FILTER_BOX
                            : STBImageResize.STBIR_FILTER_TRIANGLE);
            to.get(square);
            return square;
        } finally {
            MemoryUtil.memFree(from);
            MemoryUtil.memFree(to);
        }
    }
}
