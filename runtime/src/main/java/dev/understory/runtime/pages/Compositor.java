package dev.understory.runtime.pages;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Variant;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Coat;
import dev.understory.runtime.world.WorldRect;
import java.util.BitSet;
import java.util.List;

/** Makes pages on the GPU: first the ground's materials, then the decals' coats over them. */
final class Compositor implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final GpuTexture crags;
    private final GpuBuffer list;
    private final GpuBuffer items;
    final GpuPalette palette;

    /** {@code crags} is the texture of forms larger than any material's, which the caller owns. */
    Compositor(Gpu gpu, GpuTexture crags) {
        this.gpu = gpu;
        this.crags = crags;
        palette = owner.own(new GpuPalette(gpu));
        list = owner.own(new GpuBuffer(gpu));
        items = owner.own(new GpuBuffer(gpu));
    }

    void compose(PageSource source, Atlas atlas, int slot) {
        gpu.use(palette.reads());
        BitSet present = new BitSet();
        items.set(source.samples(present));
        list.set(present.stream().toArray());
        List<CoatBatch> batches = CoatBatch.of(source.decals);
        BitSet shown = (BitSet) present.clone();
        batches.forEach(batch -> shown.set(batch.coat().material()));
        Variant variant = palette.prepare(source.key, shown);
        Program ground = placed(variant, "pages/ground.comp", source.key, atlas, slot)
                .ints("samplesAcross", source.side)
                .floats("cornerAndCells", source.west % 1, source.north % 1, source.cells)
                .ints("presentCount", present.cardinality());
        dispatch(ground, PageKey.TEXELS, PageKey.TEXELS, atlas, 1);
        for (CoatBatch batch : batches) {
            lay(variant, batch, source.key, atlas, slot);
        }
    }

    private void lay(Variant variant, CoatBatch batch, PageKey key, Atlas atlas, int slot) {
        Words blocks = new Words();
        Words lines = new Words();
        batch.bin(key, blocks, lines);
        if (blocks.size() == 0) {
            return;
        }
        list.set(blocks.toArray());
        items.set(lines.toArray());
        Coat coat = batch.coat();
        Program program = placed(variant, "pages/coat.comp", key, atlas, slot)
                .ints("material", coat.material())
                .floats("band", coat.inner(), coat.outer(), coat.ragged(), coat.softMetres())
                .floats("finish", coat.opacity(), coat.patchy(), coat.raisedMetres(), coat.streaks())
                .floats("followsLine", coat.followsLine() ? 1 : 0)
                .floats("leastRadius", batch.isRoad() ? 1.1 * key.texelMetres() : 0);
        dispatch(program, blocks.size() / 4 * CoatBatch.BLOCK, 1, atlas, 4);
    }

    private Program placed(Variant variant, String shader, PageKey key, Atlas atlas, int slot) {
        WorldRect bounds = key.bounds();
        return gpu.programs()
                .get(variant, shader)
                .ints("slotCorner", atlas.column(slot) * PageKey.TEXELS, atlas.row(slot) * PageKey.TEXELS)
                .floats("pageCorner", bounds.minX() % GpuPalette.WRAP_METRES, bounds.minZ() % GpuPalette.WRAP_METRES)
                .floats("texelMetres", key.texelMetres());
    }

    private void dispatch(Program program, int columns, int rows, Atlas atlas, int listWords) {
        gpu.dispatch(
                program,
                columns,
                rows,
                Use.changesImage(0, atlas.colours),
                Use.changesImage(1, atlas.surfaces),
                Use.sampled(2, crags),
                Use.fetched(7, list, listWords),
                Use.fetched(3, items));
    }

    @Override
    public void close() {
        owner.close();
    }
}
