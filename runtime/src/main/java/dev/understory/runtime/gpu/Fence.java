package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_SYNC_FLUSH_COMMANDS_BIT;
import static org.lwjgl.opengl.GL45C.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL45C.GL_TIMEOUT_EXPIRED;
import static org.lwjgl.opengl.GL45C.GL_WAIT_FAILED;
import static org.lwjgl.opengl.GL45C.glClientWaitSync;
import static org.lwjgl.opengl.GL45C.glDeleteSync;
import static org.lwjgl.opengl.GL45C.glFenceSync;

/** Marks a place in the GPU's queue. */
final class Fence implements AutoCloseable {
    private static final long TIMEOUT_NANOS = 60_000_000_000L;

    private final Gpu gpu;
    private final long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);

    Fence(Gpu gpu) {
        this.gpu = gpu;
    }

    /** Never blocks a card. A software driver has nothing to overlap, so there the answer is always yes, and frames repeat exactly. */
    boolean isPassed() {
        return passesWithin(gpu.isSoftware() ? TIMEOUT_NANOS : 0);
    }

    void await() {
        gpu.await(() -> passesWithin(TIMEOUT_NANOS));
    }

    private boolean passesWithin(long nanos) {
        int status = glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, nanos);
        if (status == GL_WAIT_FAILED) {
            throw gpu.lost();
        }
        return status != GL_TIMEOUT_EXPIRED;
    }

    @Override
    public void close() {
        glDeleteSync(sync);
    }
}
