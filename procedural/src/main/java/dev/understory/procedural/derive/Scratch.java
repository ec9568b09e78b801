package dev.understory.procedural.derive;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;

/** The GPU buffers that every derivation reuses. Nothing in them outlives one. */
final class Scratch implements AutoCloseable {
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

    Scratch(Gpu gpu) {
        // A uniform block may be read up to its declared size, and none is larger than this.
        int blockBytes = 16384;
        uniforms = owner.own(new GpuBuffer(gpu).reserve(blockBytes));
        ruleNumbers = owner.own(new GpuBuffer(gpu).reserve(blockBytes));
        table = owner.own(new GpuBuffer(gpu).reserve(blockBytes));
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
