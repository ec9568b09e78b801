package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import java.util.function.Supplier;

/** The textures of a frame's size that only full materials need. shaders/materials has what each holds. */
public final class MaterialTargets implements AutoCloseable {
    /** The G-buffer's third target. */
    public final GpuTexture extra;

    public final Framebuffer surfaces;
    /** The sums over the see-through layers of each pixel. */
    public final GpuTexture layerColour;

    public final GpuTexture layerDensity;
    public final Framebuffer layers;
    private final Owner owner = new Owner();

    MaterialTargets(Gpu gpu, Targets plain) {
        Supplier<GpuTexture> plane =
                () -> owner.own(GpuTexture.plane(gpu, Format.RGBA16F, plain.depth.width(), plain.depth.height(), 1));
        extra = plane.get();
        layerColour = plane.get();
        layerDensity = plane.get();
        surfaces = owner.own(new Framebuffer(plain.albedo, plain.normal, extra, plain.depth));
        layers = owner.own(new Framebuffer(layerColour, layerDensity, plain.depth));
    }

    @Override
    public void close() {
        owner.close();
    }
}
