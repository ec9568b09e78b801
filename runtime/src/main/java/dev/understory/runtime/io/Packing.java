package dev.understory.runtime.io;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.zstd.Zstd;

/** Lossless compression of 32-bit words: bytes of the same rank are grouped, then Zstandard runs. */
public final class Packing {
    private static final int LEVEL = 3;

    private static final String DAMAGED = "its compressed data is damaged";

    private Packing() {}

    public static byte[] pack(float[] values) {
        int[] words = new int[values.length];
        Arrays.setAll(words, i -> Float.floatToRawIntBits(values[i]));
        return pack(words);
    }

    public static byte[] pack(int[] words) {
        int count = words.length;
        byte[] grouped = new byte[4 * count];
        for (int rank = 0; rank < 4; rank++) {
            for (int i = 0; i < count; i++) {
                grouped[rank * count + i] = (byte) (words[i] >>> (8 * rank));
            }
        }
        return compress(grouped);
    }

    public static byte[] compress(byte[] bytes) {
        ByteBuffer source = MemoryUtil.memAlloc(bytes.length + 1);
        ByteBuffer target = MemoryUtil.memAlloc((int) Zstd.ZSTD_compressBound(bytes.length));
        try {
            source.put(bytes).flip();
            byte[] packed = new byte[(int) Zstd.ZSTD_compress(target, source, LEVEL)];
            target.get(0, packed);
            return packed;
        } finally {
            MemoryUtil.memFree(source.clear());
            MemoryUtil.memFree(target);
        }
    }

    public static float[] unpackFloats(byte[] packed, int count) {
        int[] words = unpackInts(packed, count);
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            values[i] = Float.intBitsToFloat(words[i]);
        }
        return values;
    }

    /** Decompresses a Zstandard frame of at most {@code mostBytes}. */
    public static byte[] expand(byte[] packed, int mostBytes) {
        ByteBuffer source = MemoryUtil.memAlloc(packed.length + 1);
        ByteBuffer target = MemoryUtil.memAlloc(mostBytes + 1);
        try {
            long length = Zstd.ZSTD_decompress(target, source.put(packed).flip());
            if (Zstd.ZSTD_isError(length)) {
                throw new InputException(DAMAGED);
            }
            byte[] bytes = new byte[(int) length];
            target.get(0, bytes);
            return bytes;
        } finally {
            MemoryUtil.memFree(source.clear());
            MemoryUtil.memFree(target);
        }
    }

    /** Throws {@link InputException} unless the bytes hold exactly {@code count} words. */
    public static int[] unpackInts(byte[] packed, int count) {
        byte[] grouped = expand(packed, 4 * count);
        if (grouped.length != 4 * count) {
            throw new InputException(DAMAGED);
        }
        int[] words = new int[count];
        for (int rank = 0; rank < 4; rank++) {
            for (int i = 0; i < count; i++) {
                words[i] |= (grouped[rank * count + i] & 0xFF) << (8 * rank);
            }
        }
        return words;
    }
}
