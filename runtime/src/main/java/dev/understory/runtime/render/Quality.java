package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.grass.GrassDetail;

/** How much the renderer spends on a frame. */
public enum Quality {
    LOW(6, 5, 10, 1024, 1, 8, 22, 32, 10, new GrassDetail(3.6, 110, 1)),
    MEDIUM(9, 10, 24, 2048, 4, 12, 28, 32, 20, new GrassDetail(6, 150, 0)),
    HIGH(13, 18, 45, 3072, 4, 16, 36, 48, 32, new GrassDetail(9, 200, 0));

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

    @SuppressWarnings("ImmutableEnumChecker") // It is a record of numbers.
    final GrassDetail grass;

    Quality(
            double terrainReach,
            double fineMeshRadii,
            double coarseMeshRadii,
            int shadowSide,
            int shadowTaps,
            int settledSamples,
            int pageSlotsAcross,
            int pagesPerFrame,
            int reflectionSteps,
            GrassDetail grass) {
        this.grass = grass;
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
