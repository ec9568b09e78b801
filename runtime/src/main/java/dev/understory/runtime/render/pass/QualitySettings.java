package dev.understory.runtime.render.pass;

import dev.understory.runtime.grass.GrassDetail;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.stream.Budget;
import dev.understory.runtime.world.WorldShape;

/**
 * How much a quality spends on geometry, shadows and memory. {@link EffectSettings} has the rest.
 *
 * @param fineRadii where a model leaves its finest mesh, in multiples of its radius at 720 rows
 * @param coarseRadii where it becomes an impostor
 */
public record QualitySettings(
        double terrainReach,
        double fineRadii,
        double coarseRadii,
        int shadowSide,
        int shadowTaps,
        int reflectionSteps,
        Memory memory,
        GrassDetail grass) {
    private static final QualitySettings LOW =
            new QualitySettings(5.2, 3.5, 8, 1024, 1, 10, new Memory(300, 22, 32, 7), new GrassDetail(3.6, 110, 1));
    private static final QualitySettings MEDIUM =
            new QualitySettings(9, 10, 24, 2048, 4, 20, new Memory(540, 28, 32, 7), new GrassDetail(6, 150, 0));
    private static final QualitySettings HIGH =
            new QualitySettings(13, 18, 45, 3072, 4, 32, new Memory(900, 36, 48, 8), new GrassDetail(9, 200, 0));

    /**
     * What streaming may hold.
     *
     * @param tileMegabytes of main memory, at 256 cells a tile. The GPU may hold two thirds as much.
     * @param pageSlotsAcross the virtual texture holds the square of this many pages
     * @param atlasRootsAcross the models' atlas is this many times 512 texels a side
     */
    public record Memory(int tileMegabytes, int pageSlotsAcross, int pagesPerFrame, int atlasRootsAcross) {}

    public static QualitySettings of(Quality quality) {
        return switch (quality) {
            case LOW -> LOW;
            case MEDIUM -> MEDIUM;
            case HIGH -> HIGH;
        };
    }

    public Budget tileBudget(WorldShape shape) {
        long bytes = 1_000_000L * memory.tileMegabytes();
        return new Budget(bytes, 2 * bytes / 3)
                .times(Math.pow((double) shape.cellsPerTile() / WorldShape.USUAL_CELLS, 2));
    }

    public double fineMeshRadii(Frame frame) {
        return fineRadii * sharpness(frame);
    }

    public double coarseMeshRadii(Frame frame) {
        return coarseRadii * sharpness(frame);
    }

    /** Levels of detail go by size on the screen, within limits. */
    public static double sharpness(Frame frame) {
        double zoom = Math.min(4, Camera.HALF_HEIGHT / frame.lens().halfHeight());
        return Math.max(0.5, Math.min(1.5, frame.height() / 720.0)) * Math.max(1, zoom);
    }
}
