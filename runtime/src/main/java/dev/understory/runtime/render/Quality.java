package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;

/** How much the renderer spends on a frame. */
public enum Quality {
    LOW(6, 5, 10, 1024, 1, 8, 22, 32, 10),
    MEDIUM(9, 10, 24, 2048, 4, 12, 28, 32, 20),
    HIGH(13, 18, 45, 3072, 4, 16, 36, 48, 32);

    final double terrainReach;

    /** Where a model leaves its finest mesh, and where it becomes an impostor, in multiples of its radius. */
    final double fineMeshRadii;

    final double coarseMeshRadii;
    final int shadowSide;
    final int shadowTaps;
    private final int settledSamples;

    /** The virtual texture holds the square of this many pages. */
    final int pageSlotsAcross;

    final int pagesPerFrame;
    final int reflectionSteps;

    Quality(
            double terrainReach,
            double fineMeshRadii,
            double coarseMeshRadii,
            int shadowSide,
            int shadowTaps,
            int settledSamples,
            int pageSlotsAcross,
            int pagesPerFrame,
            int reflectionSteps) {
        this.pageSlotsAcross = pageSlotsAcross;
        this.pagesPerFrame = pagesPerFrame;
        this.reflectionSteps = reflectionSteps;
        this.terrainReach = terrainReach;
        this.fineMeshRadii = fineMeshRadii;
        this.coarseMeshRadii = coarseMeshRadii;
        this.shadowSide = shadowSide;
        this.shadowTaps = shadowTaps;
        this.settledSamples = settledSamples;
    }

    public static Quality suitedTo(Gpu gpu) {
        return gpu.isSoftware() ? LOW : HIGH;
    }

    /** How many jittered frames are averaged into the picture of a resting view. */
    public int settledSamples() {
        return settledSamples;
    }
}
