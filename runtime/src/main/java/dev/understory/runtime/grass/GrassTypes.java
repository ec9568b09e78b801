package dev.understory.runtime.grass;

import dev.understory.runtime.asset.GrassType;
import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** A palette's grasses on the GPU, as shaders/grass/types.glsl reads them, and the shapes of their heads. */
final class GrassTypes implements AutoCloseable {
    private static final int HEAD_TEXELS = 128;
    private static final int WORDS = 24;

    final GpuBuffer table;
    final GpuTexture heads;
    private List<GroundMaterial> materials = List.of();

    GrassTypes(Gpu gpu) {
        table = new GpuBuffer(gpu);
        heads = GpuTexture.plane(gpu, Format.RGBA8, HEAD_TEXELS, HEAD_TEXELS, 6).smooth();
        gpu.dispatch(gpu.programs().get("grass/heads.comp"), HEAD_TEXELS, HEAD_TEXELS, Use.writesImage(0, heads));
        heads.generateMips();
    }

    void set(List<GroundMaterial> latest) {
        if (latest.equals(materials)) {
            return;
        }
        materials = latest;
        Words words = new Words();
        for (GroundMaterial material : latest) {
            GrassType type = material.grass();
            if (type == null) {
                words.ints(new int[WORDS]);
                continue;
            }
            words.vector(material.colour(), type.heightMetres())
                    .floats(type.variation(), type.widthMetres(), type.perSquareMetre(), type.clumpMetres())
                    .floats(type.lean(), type.curve(), type.give(), type.clumping())
                    .vector(type.tipColour(), type.head().share())
                    .vector(
                            type.head().colour(),
                            List.of(GrassType.Shape.values())
                                    .indexOf(type.head().shape()))
                    .floats(type.head().sizeMetres(), 0, 0, 0);
        }
        table.set(Arrays.copyOf(words.toArray(), 256 * WORDS));
    }

    /** How high any blade can reach; 0 if there is no grass. */
    double tallestMetres() {
        // Paint can make it this many times as tall.
        double mostScale = 2.5;
        return materials.stream()
                .flatMap(material -> Stream.ofNullable(material.grass()))
                .mapToDouble(type -> mostScale * type.heightMetres() * (1 + type.variation()))
                .max()
                .orElse(0);
    }

    @Override
    public void close() {
        table.close();
        heads.close();
    }
}
