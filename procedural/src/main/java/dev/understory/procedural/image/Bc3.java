package dev.understory.procedural.image;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.lwjgl.stb.STBDXT;
import org.lwjgl.system.MemoryStack;

/** BC3 block compression, which takes four words for each square of 4 by 4 texels. */
public final class Bc3 {
    private Bc3() {}

    public static int[] compress(int side, int[] texels) {
        int across = side / 4;
        int[] blocks = new int[4 * across * across];
        IntStream.range(0, across).parallel().forEach(row -> {
            try (MemoryStack stack = MemoryStack.stackPush()) {
                ByteBuffer source = stack.malloc(64);
                ByteBuffer block = stack.malloc(16);
                IntBuffer sourceWords = source.asIntBuffer();
                IntBuffer blockWords = block.asIntBuffer();
                for (int column = 0; column < across; column++) {
                    for (int line = 0; line < 4; line++) {
                        sourceWords.put(4 * line, texels, (4 * row + line) * side + 4 * column, 4);
                    }
                    STBDXT.stb_compress_dxt_block(block, source, true, STBDXT.STB_DXT_HIGHQUAL);
                    blockWords.get(0, blocks, 4 * (row * across + column), 4);
                }
            }
        });
        return blocks;
    }

    public static int[] expand(int side, int[] blocks) {
        int[] texels = new int[side * side];
        for (int at = 0; at < texels.length; at++) {
            int block = 4 * (at / side / 4 * (side / 4) + at % side / 4);
            int place = at / side % 4 * 4 + at % 4;
            long alphas = (long) blocks[block + 1] << 32 | Integer.toUnsignedLong(blocks[block]);
            texels[at] = alpha(alphas, place) << 24 | colour(blocks[block + 2], blocks[block + 3] >>> (2 * place) & 3);
        }
        return texels;
    }

    private static int alpha(long bits, int place) {
        int first = (int) bits & 255;
        int second = (int) bits >>> 8 & 255;
        int code = (int) (bits >>> (16 + 3 * place)) & 7;
        if (code < 2) {
            return code == 0 ? first : second;
        }
        if (first > second) {
            return ((8 - code) * first + (code - 1) * second) / 7;
        }
        return code < 6 ? ((6 - code) * first + (code - 1) * second) / 5 : 255 * (code - 6);
    }

    private static int colour(int ends, int code) {
        int thirds = code == 0 ? 0 : code == 1 ? 3 : code - 1;
        int first = widened(ends & 0xFFFF);
        int second = widened(ends >>> 16);
        int colour = 0;
        for (int channel = 0; channel < 3; channel++) {
            int sum = (3 - thirds) * Pixels.channel(first, channel) + thirds * Pixels.channel(second, channel);
            colour |= (sum / 3) << (8 * channel);
        }
        return colour;
    }

    /** From five, six and five bits. */
    private static int widened(int bits) {
        int red = (bits >> 11) * 255 / 31;
        int green = (bits >> 5 & 63) * 255 / 63;
        int blue = (bits & 31) * 255 / 31;
        return red | green << 8 | blue << 16;
    }
}
