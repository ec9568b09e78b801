package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import java.util.List;

/** Small repeating textures, made once by a compute shader, for the forms of rock, water and cloud. */
public final class DetailTextures implements AutoCloseable {
    private static final int SIDE = 512;
    private static final int LEVELS = 10;

    private final Owner owner = new Owner();

    public final GpuTexture rock;

    /** Ripples and clouds. */
    public final GpuTexture fluids;

    public DetailTextures(Gpu gpu) {

        rock = create(gpu);
        fluids = create(gpu);
        gpu.dispatch(
                gpu.programs().get("terrain/detail.comp"),
                SIDE,
                SIDE,
                Use.writesImage(1, rock),
                Use.writesImage(2, fluids));
        List.of(rock, fluids).forEach(GpuTexture::generateMips);
    }

    private GpuTexture create(Gpu gpu) {
        GpuTexture texture = owner.own(
                GpuTexture.plane(gpu, Format.RGBA8, SIDE, SIDE, LEVELS).repeating());
        return gpu.isSoftware() ? texture.smooth() : texture.trilinear();
    }

    @Override
    public void close() {
        owner.close();
    }
}
