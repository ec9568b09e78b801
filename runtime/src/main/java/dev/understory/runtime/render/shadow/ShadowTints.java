package dev.understory.runtime.render.shadow;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Framebuffer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import java.util.List;
import java.util.stream.IntStream;

/** For the nearest cascades, the share of each colour that glass absorbs. They are made when the first glass comes near. */
final class ShadowTints implements AutoCloseable {
    /** Also in shaders/lighting/shadow.glsl. */
    static final int CASCADES = 2;

    final GpuTexture maps;
    final List<Framebuffer> targets;
    private final Owner owner = new Owner();

    ShadowTints(Gpu gpu, GpuTexture depths) {
        maps = owner.own(GpuTexture.array(gpu, Format.RGBA8, depths.width(), CASCADES, 1)
                .smooth()
                .cleared());
        targets = IntStream.range(0, CASCADES)
                .mapToObj(layer -> owner.own(new Framebuffer(layer, maps, depths)))
                .toList();
    }

    @Override
    public void close() {
        owner.close();
    }
}
