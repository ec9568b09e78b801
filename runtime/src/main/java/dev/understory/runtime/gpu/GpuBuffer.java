package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_DYNAMIC_DRAW;
import static org.lwjgl.opengl.GL45C.GL_FLOAT;
import static org.lwjgl.opengl.GL45C.GL_R32F;
import static org.lwjgl.opengl.GL45C.GL_R32UI;
import static org.lwjgl.opengl.GL45C.GL_RED;
import static org.lwjgl.opengl.GL45C.GL_RG32UI;
import static org.lwjgl.opengl.GL45C.GL_RGBA32UI;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_BUFFER;
import static org.lwjgl.opengl.GL45C.glClearNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glCreateBuffers;
import static org.lwjgl.opengl.GL45C.glCreateTextures;
import static org.lwjgl.opengl.GL45C.glDeleteBuffers;
import static org.lwjgl.opengl.GL45C.glDeleteTextures;
import static org.lwjgl.opengl.GL45C.glGetNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glNamedBufferData;
import static org.lwjgl.opengl.GL45C.glNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glTextureBuffer;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.device.GpuFaultException;
import dev.understory.runtime.io.InputException;

/** A buffer that grows on request and keeps its name, so vertex arrays that refer to it stay valid. */
public final class GpuBuffer extends GpuResource {
    private static final int SMALLEST_BYTES = 16;

    private long capacityBytes;
    /** By the words in a texel. */
    private final int[] textures = new int[5];

    public GpuBuffer(Gpu gpu) {
        super(gpu, glCreateBuffers());
        reserve(SMALLEST_BYTES);
    }

    /** Makes room for {@code bytes}. The contents are lost if the buffer has to grow. */
    public GpuBuffer reserve(long bytes) {
        if (bytes > capacityBytes) {
            capacityBytes = bytes;
            try {
                gpu.checked(() -> glNamedBufferData(name, bytes, GL_DYNAMIC_DRAW));
            } catch (GpuFaultException e) {
                capacityBytes = 0;
                throw e;
            }
        }
        return this;
    }

    public GpuBuffer set(int[] values) {
        reserve(4L * values.length);
        write(0, values);
        return this;
    }

    public GpuBuffer set(float[] values) {
        reserve(4L * values.length);
        write(0, values);
        return this;
    }

    public void write(long firstWord, int[] values) {
        gpu.use(Use.transfer(this));
        glNamedBufferSubData(name, 4 * firstWord, values);
    }

    public void write(long firstWord, float[] values) {
        gpu.use(Use.transfer(this));
        glNamedBufferSubData(name, 4 * firstWord, values);
    }

    public void fill(long firstWord, long words, float value) {
        gpu.use(Use.transfer(this));
        glClearNamedBufferSubData(name, GL_R32F, 4 * firstWord, 4 * words, GL_RED, GL_FLOAT, new float[] {value});
    }

    /** Waits for the GPU and returns part of the contents. */
    public int[] readInts(long firstWord, int words) {
        int[] values = new int[words];
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetNamedBufferSubData(name, 4 * firstWord, values));
        return values;
    }

    /** Waits for the GPU and returns part of the contents. */
    public float[] readFloats(long firstWord, int words) {
        float[] values = new float[words];
        gpu.use(Use.transfer(this));
        gpu.await(() -> glGetNamedBufferSubData(name, 4 * firstWord, values));
        return values;
    }

    /** Starts to read part of the contents as they are now, without waiting. */
    @Internal
    public Download<int[]> downloadInts(long firstWord, int words) {
        int[] values = new int[words];
        return gpu.staging.copy(this, firstWord, words, values, copy -> glGetNamedBufferSubData(copy, 0, values));
    }

    /** Starts to read part of the contents as they are now, without waiting. */
    @Internal
    public Download<float[]> downloadFloats(long firstWord, int words) {
        float[] values = new float[words];
        return gpu.staging.copy(this, firstWord, words, values, copy -> glGetNamedBufferSubData(copy, 0, values));
    }

    /** The name of a texture that shows all of it, made when first asked for. */
    int asTexture(int wordsPerTexel) {
        int format =
                switch (wordsPerTexel) {
                    case 1 -> GL_R32UI;
                    case 2 -> GL_RG32UI;
                    case 4 -> GL_RGBA32UI;
                    default -> throw new IllegalArgumentException("No texel has " + wordsPerTexel + " words");
                };
        if (capacityBytes / 4 / wordsPerTexel > gpu.mostBufferTexels) {
            // Reads beyond the limit would silently give zeros.
            throw new InputException(
                    "this driver's buffer textures hold only " + gpu.mostBufferTexels + " texels; please update it");
        }
        if (textures[wordsPerTexel] == 0) {
            textures[wordsPerTexel] = glCreateTextures(GL_TEXTURE_BUFFER);
        }
        glTextureBuffer(textures[wordsPerTexel], format, name);
        return textures[wordsPerTexel];
    }

    @Override
    public long bytes() {
        return capacityBytes;
    }

    @Override
    void delete() {
        glDeleteTextures(textures);
        glDeleteBuffers(name);
    }
}
