package dev.understory.runtime.pages;

import dev.understory.runtime.asset.GroundMaterial;
import dev.understory.runtime.asset.GroundTexture;
import dev.understory.runtime.asset.Image;
import dev.understory.runtime.asset.Palette;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** A palette on the GPU. */
final class GpuPalette implements AutoCloseable {
    /** Places are wrapped at this before they become floats. Every texture repeats a whole number of times in it. */
    static final double WRAP_METRES = 3200;

    private final Gpu gpu;
    private final GpuBuffer table;
    private Palette palette = Palette.PLAIN;
    private GpuTexture colours;
    private GpuTexture surfaces;

    @Nullable
    GroundDetail detail;

    GpuPalette(Gpu gpu) {
        this.gpu = gpu;
        table = new GpuBuffer(gpu).reserve(32L * 256).set(words(palette));
        colours = upload(gpu, palette, GroundTexture::colour);
        surfaces = upload(gpu, palette, GroundTexture::surface);
    }

    /** Says whether it gives other pages than the one before. */
    boolean set(Palette latest) {
        if (latest.equals(palette)) {
            return false;
        }
        boolean hasNewTextures = !latest.textures().equals(palette.textures());
        boolean differs = hasNewTextures || !Arrays.equals(words(latest), words(palette));
        if (hasNewTextures) {
            colours.close();
            surfaces.close();
            colours = upload(gpu, latest, GroundTexture::colour);
            surfaces = upload(gpu, latest, GroundTexture::surface);
            Optional.ofNullable(detail).ifPresent(GroundDetail::close);
            detail = GroundDetail.of(gpu, latest);
        }
        table.set(words(latest));
        palette = latest;
        return differs;
    }

    private static GpuTexture upload(Gpu gpu, Palette palette, Function<GroundTexture, Image> image) {
        return Image.upload(gpu, palette.textures().stream().map(image).toList())
                .repeating();
    }

    /** Lays out the block of shaders/pages/materials.glsl. */
    private static int[] words(Palette palette) {
        Words words = new Words();
        for (GroundMaterial material : palette.materials()) {
            Vector3d tint = material.colour()
                    .div(palette.textures().get(material.texture()).mean(), new Vector3d());
            double repeats = Math.rint(WRAP_METRES / material.sizeMetres()) / WRAP_METRES;
            words.vector(tint, material.texture())
                    .floats(
                            material.isShuffled() ? repeats : -repeats,
                            material.bump(),
                            material.grass() == null ? material.roughness() : -1,
                            material.crags());
        }
        return words.toArray();
    }

    /** Notes the materials of a page that is being made. Gives the variant of the shaders that make it, and binds what that reads. */
    Variant prepare(PageKey page, BitSet present) {
        boolean hasDetail = detail != null && detail.note(palette, page, present);
        if (hasDetail) {
            gpu.use(Objects.requireNonNull(detail).reads());
        }
        return Variant.PLAIN.with("HAS_DETAIL", hasDetail);
    }

    List<Use> reads() {
        return List.of(Use.sampled(0, colours), Use.sampled(1, surfaces), Use.uniforms(3, table));
    }

    @Override
    public void close() {
        table.close();
        Optional.ofNullable(detail).ifPresent(GroundDetail::close);
        colours.close();
        surfaces.close();
    }
}
