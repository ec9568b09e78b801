package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_BGRA;
import static org.lwjgl.opengl.GL45C.GL_PIXEL_PACK_BUFFER;
import static org.lwjgl.opengl.GL45C.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL45C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL45C.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL45C.GL_WAIT_FAILED;
import static org.lwjgl.opengl.GL45C.glBindBuffer;
import static org.lwjgl.opengl.GL45C.glClientWaitSync;
import static org.lwjgl.opengl.GL45C.glDeleteSync;
import static org.lwjgl.opengl.GL45C.glFenceSync;
import static org.lwjgl.opengl.GL45C.glGetNamedBufferSubData;
import static org.lwjgl.opengl.GL45C.glGetTextureImage;

import java.nio.ByteBuffer;

/** Copies a texture to main memory through a fenced pixel buffer, so the GPU can go on meanwhile. */
public final class Readback implements AutoCloseable {
    private static final long TIMEOUT_NANOS = 60_000_000_000L;

    private final Gpu gpu;
    private final GpuBuffer pixels;
    private long fence;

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
        glDeleteSync(fence);
        fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
    }

    /** Waits for the copy and fills {@code into}, a direct buffer of the texture's size. */
    public void finish(ByteBuffer into) {
        gpu.await(() -> {
            if (glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, TIMEOUT_NANOS) == GL_WAIT_FAILED) {
                throw gpu.lost();
            }
            glGetNamedBufferSubData(pixels.name, 0, into);
        });
    }

    @Override
    public void close() {
        glDeleteSync(fence);
        pixels.close();
    }
}
