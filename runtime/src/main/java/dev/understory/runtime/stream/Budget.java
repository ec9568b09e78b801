package dev.understory.runtime.stream;

import dev.understory.runtime.world.Instances;

/** How much memory the resident tiles may take, in main memory and on the GPU. */
public record Budget(long cpuBytes, long gpuBytes) {
    /** What a tile takes. The GPU has three of its five maps. */
    static Budget of(int samples, long instances) {
        long instanceBytes = 4L * Instances.WORDS * instances;
        return new Budget(20L * samples + instanceBytes, 12L * samples + instanceBytes);
    }

    public Budget times(double factor) {
        return new Budget((long) (cpuBytes * factor), (long) (gpuBytes * factor));
    }

    Budget plus(Budget more) {
        return new Budget(cpuBytes + more.cpuBytes, gpuBytes + more.gpuBytes);
    }

    public boolean holds(Budget used) {
        return used.cpuBytes <= cpuBytes && used.gpuBytes <= gpuBytes;
    }
}
