package dev.understory.runtime.pages;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuTexture;

/** The memory of the pages: two textures cut into slots. shaders/pages/texel.glsl describes a texel. */
final class Atlas implements AutoCloseable {
    final GpuTexture colours;
    final GpuTexture surfaces;
    private final int slotsAcross;

    Atlas(Gpu gpu, int slotsAcross) {
        this.slotsAcross = slotsAcross;
        int side = slotsAcross * PageKey.TEXELS;
        colours = GpuTexture.plane(gpu, Format.RGBA8, side, side, 1).smooth();
        surfaces = GpuTexture.plane(gpu, Format.RGBA8, side, side, 1).smooth();
    }

    int slots() {
        return slotsAcross * slotsAcross;
    }

    int column(int slot) {
        return slot % slotsAcross;
    }

    int row(int slot) {
        return slot / slotsAcross;
    }

    @Override
    public void close() {
        colours.close();
        surfaces.close();
    }
}
