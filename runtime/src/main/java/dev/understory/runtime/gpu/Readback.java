package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_BGRA;
import static org.lwjgl.opengl.GL45C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL45C.glBindBuffer;
import static org.lwjgl.opengl.GL45C.glGetNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glGetTextureImage;

import dev.understory.runtime.api.Internal;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Copies a texture to main memory through a fenced pixel buffer, so the GPU can go on meanwhile. */
public final class Readback implements AutoCloseable {

    private final Gpu gpu;
    private final GpuBuffer pixels;
    private @Nullable Fence fence;
    private boolean hasCome;

    public Readback(Gpu gpu) {
        this.gpu = gpu;
        pixels = new GpuBuffer(gpu);
    }

    /** Starts to copy the texture as BGRA bytes. */
    public void start(GpuTexture texture) {
        int bytes = 4 * texture.width() * texture.height();
        pixels.reserve(bytes);
        gpu.use(Use.transfer(texture), Use.transfer(pixels));
        glBindBuffer(GL_PIXEL_PACK_BUFFER, pixels.name);
        glGetTextureImage(texture.name, 0, GL_BGRA, GL_UNSIGNED_BYTE, bytes, 0L);
        glBindBuffer(GL_PIXEL_PACK_BUFFER, 0);
        Optional.ofNullable(fence).ifPresent(Fence::close);
        fence = new Fence(gpu);
        hasCome = false;
    }

    /** Whether {@link #finish} need not wait. */
    @Internal
    public boolean isReady() {
        hasCome = hasCome || Objects.requireNonNull(fence).isPassed();
        return hasCome;
    }

    /** Waits for the copy and fills {@code into}, a direct buffer of the texture's size. */
    public void finish(ByteBuffer into) {
        if (!hasCome) {
            Objects.requireNonNull(fence, "no copy was started").await();
        }
        gpu.checked(() -> glGetNamedBufferSubData(pixels.name, 0, into));
    }

    @Override
    public void close() {
        Optional.ofNullable(fence).ifPresent(Fence::close);
        pixels.close();
    }
}
