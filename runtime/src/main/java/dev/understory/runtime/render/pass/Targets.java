package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.render.Frame;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The textures of a frame's size. shaders/common/gbuffer.glsl describes the first two. */
public final class Targets implements AutoCloseable {
    private final Owner owner = new Owner();
    public final GpuTexture albedo;
    public final GpuTexture normal;
    public final GpuTexture depth;
    public final GpuTexture light;

    /** The light and the depth as they were before water was drawn. */
    public final GpuTexture lightCopy;

    public final GpuTexture depthCopy;

    /** The mean of a resting view's frames, after the tone curve. */
    public final GpuTexture mean;

    public final Framebuffer surfaces;
    public final Framebuffer albedoAlone;
    public final Framebuffer lighting;
    public final Framebuffer averaging;

    private @Nullable MaterialTargets materials;

    public Targets(Gpu gpu, int width, int height) {
        albedo = owner.own(GpuTexture.plane(gpu, Format.RGBA8, width, height, 1));
        normal = owner.own(GpuTexture.plane(gpu, Format.RGB10_A2, width, height, 1));
        depth = owner.own(GpuTexture.plane(gpu, Format.DEPTH32F, width, height, 1));
        light = owner.own(
                GpuTexture.plane(gpu, Format.RGBA16F, width, height, 1).smooth());
        lightCopy = owner.own(GpuTexture.plane(gpu, Format.RGBA16F, width, height, 1));
        depthCopy = owner.own(GpuTexture.plane(gpu, Format.DEPTH32F, width, height, 1));
        mean = owner.own(GpuTexture.plane(gpu, Format.RGBA8, width, height, 1).smooth());
        surfaces = owner.own(new Framebuffer(albedo, normal, depth));
        albedoAlone = owner.own(new Framebuffer(albedo));
        // Lighting tests depth and also samples it, which OpenGL 4.5 allows while nothing writes it.
        lighting = owner.own(new Framebuffer(light, depth));
        averaging = owner.own(new Framebuffer(mean));
    }

    public boolean fits(Frame frame) {
        return depth.width() == frame.width() && depth.height() == frame.height();
    }

    /** For shaders/lighting/pixel.glsl. */
    public Stream<Use> surfaceReads() {
        return Stream.concat(
                Stream.of(Use.sampled(0, depth), Use.sampled(1, albedo), Use.sampled(2, normal)),
                Stream.ofNullable(materials).map(own -> Use.sampled(21, own.extra)));
    }

    /** They are made when first asked for. */
    public MaterialTargets materials(Gpu gpu) {
        materials = materials == null ? owner.own(gpu.allOrNothing(() -> new MaterialTargets(gpu, this))) : materials;
        return materials;
    }

    /** For the shaders that include shaders/lighting/pixel.glsl, which pay for full materials only once some have been drawn. */
    public Variant knowingMaterials(Variant variant) {
        return variant.with("HAS_MATERIALS", materials != null);
    }

    public List<Use> surfaceWrites() {
        return List.of(Use.target(albedo), Use.target(normal), Use.target(depth));
    }

    @Override
    public void close() {
        owner.close();
    }
}
