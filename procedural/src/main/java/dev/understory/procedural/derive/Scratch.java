package dev.understory.procedural.derive;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;

/** The GPU buffers that every derivation reuses. Nothing in them outlives one. */
final class Scratch implements AutoCloseable {
    /** A uniform block may be read up to its declared size, and none is larger than this. */
    private static final int BLOCK_BYTES = 16384;

    private final Owner owner = new Owner();
    final GpuBuffer uniforms;
    final GpuBuffer ruleNumbers;

    /** The uniform block that is particular to one shader. */
    final GpuBuffer table;

    final GpuBuffer planes;
    final GpuBuffer landforms;
    final GpuBuffer blocks;
    final GpuBuffer bids;
    final GpuBuffer details;
    final GpuBuffer kept;
    final GpuBuffer plants;

    /** For whatever one stage needs only while it runs. */
    final GpuBuffer temporary;

    /** For a derivation that waits its turn beside another's. It has of its own only what must last from the biomes on. */
    Scratch(Gpu gpu, Scratch shared) {
        uniforms = owner.own(new GpuBuffer(gpu).reserve(BLOCK_BYTES));
        planes = owner.own(new GpuBuffer(gpu));
        landforms = owner.own(new GpuBuffer(gpu));
        ruleNumbers = shared.ruleNumbers;
        table = shared.table;
        blocks = shared.blocks;
        bids = shared.bids;
        details = shared.details;
        kept = shared.kept;
        plants = shared.plants;
        temporary = shared.temporary;
    }

    Scratch(Gpu gpu) {
        uniforms = owner.own(new GpuBuffer(gpu).reserve(BLOCK_BYTES));
        ruleNumbers = owner.own(new GpuBuffer(gpu).reserve(BLOCK_BYTES));
        table = owner.own(new GpuBuffer(gpu).reserve(BLOCK_BYTES));
        planes = owner.own(new GpuBuffer(gpu));
        landforms = owner.own(new GpuBuffer(gpu));
        blocks = owner.own(new GpuBuffer(gpu));
        bids = owner.own(new GpuBuffer(gpu));
        details = owner.own(new GpuBuffer(gpu));
        kept = owner.own(new GpuBuffer(gpu));
        plants = owner.own(new GpuBuffer(gpu));
        temporary = owner.own(new GpuBuffer(gpu));
    }

    @Override
    public void close() {
        owner.close();
    }
}
