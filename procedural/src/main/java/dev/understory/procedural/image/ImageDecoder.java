package dev.understory.procedural.image;

import dev.understory.procedural.source.Scratch;
import dev.understory.runtime.io.InputException;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.lwjgl.PointerBuffer;
import org.lwjgl.stb.STBImage;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.tinyexr.TinyEXR;

/** Decodes an image by its content, whatever its name. What it throws says why it cannot, and names no file. */
public final class ImageDecoder {
    public static final List<String> EXTENSIONS =
            List.of("png", "jpg", "jpeg", "tif", "tiff", "bmp", "tga", "webp", "exr", "ktx2", "psd");
    private static final int LARGEST_SIDE = 16384;

    private ImageDecoder() {}

    /** An image of floats holds linear values. {@code isColour} has those encoded as sRGB, as other formats have them. */
    public static Pixels decode(byte[] bytes, boolean isColour) {
        String start = new String(bytes, 0, Math.min(bytes.length, 12), StandardCharsets.ISO_8859_1);
        if (start.startsWith("v/1\u0001")) {
            return exr(bytes, isColour);
        }
        if (start.startsWith("\u00abKTX 20")) {
            return Ktx2.decode(bytes);
        }
        if (start.matches("(?s)(II[*+]\0|MM\0[*+]|RIFF....WEBP).*")) {
            return JavaImages.decode(bytes, isColour);
        }
        if (start.matches("(?s)DDS .*|....ftypavi.*")) {
            throw new InputException("it is " + (start.startsWith("DDS") ? "a DDS" : "an AVIF")
                    + " image, which cannot be read; save it as a PNG");
        }
        if (start.startsWith("\u00ff\u00d8") && !hasJpegEnd(bytes)) {
            throw new InputException("the image is damaged or cut short");
        }
        return stb(bytes);
    }

    /** The decoder would fill the rest with grey. Cameras put a little after the mark. */
    private static boolean hasJpegEnd(byte[] bytes) {
        for (int at = bytes.length - 2; at >= 0; at--) {
            if (bytes[at] == (byte) 0xFF && (bytes[at + 1] == (byte) 0xD9 || bytes[at + 1] == (byte) 0xDA)) {
                return bytes[at + 1] == (byte) 0xD9;
            }
        }
        return false;
    }

    static void requireSize(int width, int height) {
        if (Math.max(width, height) > LARGEST_SIDE) {
            throw new InputException("it is larger than the limit of " + LARGEST_SIDE + " pixels a side");
        }
    }

    private static Pixels stb(byte[] bytes) {
        ByteBuffer encoded =
                MemoryUtil.memAlloc(Math.max(1, bytes.length)).put(bytes).flip();
        try {
            int[] width = new int[1];
            int[] height = new int[1];
            if (!STBImage.stbi_info_from_memory(encoded, width, height, new int[1])) {
                throw new InputException("it is not an image, or it is damaged");
            }
            requireSize(width[0], Math.abs(height[0]));
            ByteBuffer rgba = STBImage.stbi_load_from_memory(encoded, width, height, new int[1], 4);
            if (rgba == null) {
                throw new InputException("the image is damaged or cut short: " + STBImage.stbi_failure_reason());
            }
            try {
                return Pixels.of(width[0], height[0], rgba);
            } finally {
                STBImage.stbi_image_free(rgba);
            }
        } finally {
            MemoryUtil.memFree(encoded);
        }
    }

    private static Pixels exr(byte[] bytes, boolean isColour) {
        Path file = Scratch.freshPath();
        Scratch.write(file, bytes);
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer out = stack.callocPointer(1);
            PointerBuffer error = stack.callocPointer(1);
            IntBuffer width = stack.callocInt(1);
            IntBuffer height = stack.callocInt(1);
            if (TinyEXR.LoadEXRWithLayer(out, width, height, stack.UTF8(file.toString()), stack.UTF8(""), error)
                    != TinyEXR.TINYEXR_SUCCESS) {
                throw new InputException(
                        "the EXR is damaged, or has a compression such as DWA that cannot be read; save it with ZIP compression");
            }
            try {
                requireSize(width.get(0), height.get(0));
                int[] texels = new int[width.get(0) * height.get(0)];
                FloatBuffer values = out.getFloatBuffer(0, 4 * texels.length);
                for (int at = 0; at < 4 * texels.length; at++) {
                    texels[at / 4] |= byteOf(values.get(at), isColour && at % 4 < 3) << (8 * (at % 4));
                }
                return new Pixels(width.get(0), height.get(0), texels);
            } finally {
                MemoryUtil.nmemFree(out.get(0));
            }
        } finally {
            Scratch.delete(file);
        }
    }

    static int byteOf(double value, boolean encodes) {
        return encodes ? Srgb.encode(value) : (int) Math.round(255 * Math.max(0, Math.min(1, value)));
    }
}
