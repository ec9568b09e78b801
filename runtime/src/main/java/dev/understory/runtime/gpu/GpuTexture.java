package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_CLAMP_TO_EDGE;
import static org.lwjgl.opengl.GL45C.GL_COMPARE_REF_TO_TEXTURE;
import static org.lwjgl.opengl.GL45C.GL_DEPTH_COMPONENT;
import static org.lwjgl.opengl.GL45C.GL_FLOAT;
import static org.lwjgl.opengl.GL45C.GL_GEQUAL;
import static org.lwjgl.opengl.GL45C.GL_LINEAR;
import static org.lwjgl.opengl.GL45C.GL_LINEAR_MIPMAP_LINEAR;
import static org.lwjgl.opengl.GL45C.GL_LINEAR_MIPMAP_NEAREST;
import static org.lwjgl.opengl.GL45C.GL_NEAREST;
import static org.lwjgl.opengl.GL45C.GL_RED;
import static org.lwjgl.opengl.GL45C.GL_RED_INTEGER;
import static org.lwjgl.opengl.GL45C.GL_REPEAT;
import static org.lwjgl.opengl.GL45C.GL_RGB;
import static org.lwjgl.opengl.GL45C.GL_RGBA;
import static org.lwjgl.opengl.GL45C.GL_RGBA_INTEGER;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_2D_ARRAY;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_3D;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_COMPARE_FUNC;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_COMPARE_MODE;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_CUBE_MAP_ARRAY;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_MAG_FILTER;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_WRAP_R;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_WRAP_S;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_WRAP_T;
import static org.lwjgl.opengl.GL45C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL45C.GL_UNSIGNED_INT;
import static org.lwjgl.opengl.GL45C.glClearTexImage;
import static org.lwjgl.opengl.GL45C.glCompressedTextureSubImage2D;
import static org.lwjgl.opengl.GL45C.glCopyImageSubData;
import static org.lwjgl.opengl.GL45C.glCreateTextures;
import static org.lwjgl.opengl.GL45C.glDeleteTextures;
import static org.lwjgl.opengl.GL45C.glGenerateTextureMipmap;
import static org.lwjgl.opengl.GL45C.glGetTextureImage;
import static org.lwjgl.opengl.GL45C.glGetTextureSubImage;
import static org.lwjgl.opengl.GL45C.glTextureParameteri;
import static org.lwjgl.opengl.GL45C.glTextureStorage2D;
import static org.lwjgl.opengl.GL45C.glTextureStorage3D;
import static org.lwjgl.opengl.GL45C.glTextureSubImage2D;
import static org.lwjgl.opengl.GL45C.glTextureSubImage3D;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.device.GpuFaultException;
import dev.understory.runtime.io.InputException;
import java.nio.IntBuffer;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.MemoryUtil;

/** A plane, an array of planes or of cubes, or a volume. It starts unfiltered and clamped. */
public final class GpuTexture extends GpuResource {
    final Format format;
    final boolean layered;
    private final int width;
    private final int height;
    private final int layers;
    private final int levels;

    private GpuTexture(Gpu gpu, int target, Format format, int width, int height, int layers, int levels) {
        super(gpu, glCreateTextures(target));
        layered = target != GL_TEXTURE_2D;
        this.format = format;
        this.width = width;
        this.height = height;
        this.layers = layers;
        this.levels = levels;
        try {
            gpu.checked(this::allocate);
        } catch (GpuFaultException e) {
            close();
            throw e;
        }
        filter(GL_NEAREST, GL_NEAREST);
        wrap(GL_CLAMP_TO_EDGE);
    }

    private void allocate() {
        if (format == Format.BC3 && !GL.getCapabilities().GL_EXT_texture_compression_s3tc) {
            throw new InputException(
                    "this driver has no S3TC texture compression, which imported art needs; please update it");
        }
        if (layered) {
            glTextureStorage3D(name, levels, format.gl, width, height, layers);
        } else {
            glTextureStorage2D(name, levels, format.gl, width, height);
        }
    }

    public static GpuTexture plane(Gpu gpu, Format format, int width, int height, int levels) {
        return new GpuTexture(gpu, GL_TEXTURE_2D, format, width, height, 1, levels);
    }

    public static GpuTexture array(Gpu gpu, Format format, int side, int layers, int levels) {
        return new GpuTexture(gpu, GL_TEXTURE_2D_ARRAY, format, side, side, layers, levels);
    }

    public static GpuTexture volume(Gpu gpu, Format format, int side, int depth) {
        return new GpuTexture(gpu, GL_TEXTURE_3D, format, side, side, depth, 1);
    }

    public static GpuTexture cubes(Gpu gpu, Format format, int side, int count) {
        return new GpuTexture(gpu, GL_TEXTURE_CUBE_MAP_ARRAY, format, side, side, 6 * count, 1);
    }

    /** Fills the top level of a colour texture with zeros. */
    public GpuTexture cleared() {
        gpu.use(Use.transfer(this));
        boolean isWhole = format == Format.RGBA32UI || format == Format.R32UI;
        glClearTexImage(name, 0, isWhole ? GL_RGBA_INTEGER : GL_RGBA, GL_UNSIGNED_INT, new int[4]);
        return this;
    }

    /** Waits for the GPU and returns the depth at a point, given as shares of the size. */
    public float readDepth(double across, double down) {
        float[] depth = new float[1];
        int x = Math.max(0, Math.min(width - 1, (int) (across * width)));
        int y = Math.max(0, Math.min(height - 1, (int) (down * height)));
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetTextureSubImage(name, 0, x, y, 0, 1, 1, 1, GL_DEPTH_COMPONENT, GL_FLOAT, depth));
        return depth[0];
    }

    /** Fills a volume with red, green and blue. */
    public void writeColours(float[] colours) {
        gpu.use(Use.transfer(this));
        glTextureSubImage3D(name, 0, 0, 0, 0, width, height, layers, GL_RGB, GL_FLOAT, colours);
    }

    /** Waits for the GPU and returns four floats for each texel of the top level. */
    public float[] readFloats() {
        float[] values = new float[4 * width * height * layers];
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetTextureImage(name, 0, GL_RGBA, GL_FLOAT, values));
        return values;
    }

    public GpuTexture smooth() {
        return filter(levels > 1 ? GL_LINEAR_MIPMAP_NEAREST : GL_LINEAR, GL_LINEAR);
    }

    /** Blends between mip levels too, which doubles the cost of a tap on a software driver. */
    public GpuTexture trilinear() {
        return filter(GL_LINEAR_MIPMAP_LINEAR, GL_LINEAR);
    }

    public GpuTexture repeating() {
        return wrap(GL_REPEAT);
    }

    /** Makes a depth texture answer whether a reversed depth is at least as near as the stored one. */
    public GpuTexture comparing() {
        glTextureParameteri(name, GL_TEXTURE_COMPARE_MODE, GL_COMPARE_REF_TO_TEXTURE);
        glTextureParameteri(name, GL_TEXTURE_COMPARE_FUNC, GL_GEQUAL);
        return smooth();
    }

    private GpuTexture filter(int minify, int magnify) {
        glTextureParameteri(name, GL_TEXTURE_MIN_FILTER, minify);
        glTextureParameteri(name, GL_TEXTURE_MAG_FILTER, magnify);
        return this;
    }

    private GpuTexture wrap(int mode) {
        glTextureParameteri(name, GL_TEXTURE_WRAP_S, mode);
        glTextureParameteri(name, GL_TEXTURE_WRAP_T, mode);
        glTextureParameteri(name, GL_TEXTURE_WRAP_R, mode);
        return this;
    }

    /** Fills one level of one layer of an RGBA8 array. Red is the lowest byte. */
    public void write(int layer, int level, int[] texels) {
        gpu.use(Use.transfer(this));
        int side = width >> level;
        glTextureSubImage3D(name, level, 0, 0, layer, side, side, 1, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    /** Fills an RGBA8 plane. */
    public void write(int[] texels) {
        gpu.use(Use.transfer(this));
        glTextureSubImage2D(name, 0, 0, 0, width, height, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    /** Fills a square of one level of an RGBA8 plane, or with its blocks of a compressed one. */
    public void write(int level, int x, int y, int side, int[] texels) {
        gpu.use(Use.transfer(this));
        if (format == Format.BC3) {
            IntBuffer blocks = MemoryUtil.memAllocInt(texels.length).put(0, texels);
            glCompressedTextureSubImage2D(name, level, x, y, side, side, format.gl, MemoryUtil.memByteBuffer(blocks));
            MemoryUtil.memFree(blocks);
            return;
        }
        glTextureSubImage2D(name, level, x, y, side, side, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    }

    /** Copies a square of a plane from one level to another. Its corner is given at level 0. */
    public void copyLevel(int from, int to, int x, int y, int side) {
        gpu.use(Use.transfer(this));
        glCopyImageSubData(
                name,
                GL_TEXTURE_2D,
                from,
                x >> from,
                y >> from,
                0,
                name,
                GL_TEXTURE_2D,
                to,
                x >> to,
                y >> to,
                0,
                side,
                side,
                1);
    }

    /** Fills one layer of an RGBA32UI array. */
    public void writeWords(int layer, int[] words) {
        gpu.use(Use.transfer(this));
        glTextureSubImage3D(name, 0, 0, 0, layer, width, height, 1, GL_RGBA_INTEGER, GL_UNSIGNED_INT, words);
    }

    /** Waits for the GPU and returns a plane of whole numbers. */
    public int[] readWords() {
        int[] words = new int[width * height * format.bytes / 4];
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetTextureImage(
                name, 0, format == Format.R32UI ? GL_RED_INTEGER : GL_RGBA_INTEGER, GL_UNSIGNED_INT, words));
        return words;
    }

    /** Fills one layer of an R32F array. */
    public void write(int layer, float[] texels) {
        gpu.use(Use.transfer(this));
        glTextureSubImage3D(name, 0, 0, 0, layer, width, height, 1, GL_RED, GL_FLOAT, texels);
    }

    /** Waits for the GPU and returns the top level as RGBA8. Red is the lowest byte. */
    public int[] read() {
        int[] texels = new int[width * height];
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetTextureImage(name, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels));
        return texels;
    }

    /** Takes the texels of a plane of the same size and format. */
    public void copy(GpuTexture source) {
        copy(source, PixelRect.whole(width, height));
    }

    /** The same for a part. */
    @Internal
    public void copy(GpuTexture source, PixelRect part) {
        gpu.use(Use.transfer(this), Use.transfer(source));
        glCopyImageSubData(
                source.name,
                GL_TEXTURE_2D,
                0,
                part.left(),
                part.top(),
                0,
                name,
                GL_TEXTURE_2D,
                0,
                part.left(),
                part.top(),
                0,
                part.width(),
                part.height(),
                1);
    }

    public void generateMips() {
        gpu.use(Use.transfer(this), Use.sampled(0, this), Use.target(this));
        glGenerateTextureMipmap(name);
    }

    boolean isDepth() {
        return format == Format.DEPTH32F;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    @Override
    public long bytes() {
        long top = (long) width * height * layers * format.bytes;
        return levels > 1 ? top * 4 / 3 : top;
    }

    @Override
    void delete() {
        glDeleteTextures(name);
    }
}
