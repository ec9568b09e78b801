package dev.understory.runtime.gpu;

/** GPU memory that shaders read or write: a buffer or a texture. */
public abstract sealed class GpuResource implements AutoCloseable permits GpuBuffer, GpuTexture {
    final Gpu gpu;
    final int name;
    final Barriers.History history = new Barriers.History();

    GpuResource(Gpu gpu, int name) {
        this.gpu = gpu;
        this.name = name;
        gpu.adopt(this);
    }

    public abstract long bytes();

    abstract void delete();

    @Override
    public final void close() {
        // OpenGL gives a name out again, so deleting it twice would hit another object.
        if (gpu.forget(this)) {
            delete();
        }
    }
}
