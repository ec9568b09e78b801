package dev.understory.runtime.render;

import dev.understory.runtime.device.Device;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.grass.GrassDetail;
import dev.understory.runtime.stream.Budget;
import dev.understory.runtime.world.WorldShape;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** How much the renderer spends on a frame. */
public enum Quality {
    LOW(5.2, 3.5, 8, 1024, 1, 8, 10),
    MEDIUM(9, 10, 24, 2048, 4, 12, 20),
    HIGH(13, 18, 45, 3072, 4, 16, 32);

    final double terrainReach;

    /** Where a model leaves its finest mesh, and where it becomes an impostor, in multiples of its radius at 720 rows. */
    private final double fineMeshRadii;

    private final double coarseMeshRadii;
    final int shadowSide;
    final int shadowTaps;
    private final int settledSamples;
    final int reflectionSteps;

    /**
     * What streaming may hold.
     *
     * @param tileMegabytes of main memory, at 256 cells a tile. The GPU may hold two thirds as much.
     * @param pageSlotsAcross the virtual texture holds the square of this many pages
     * @param atlasRootsAcross the models' atlas is this many times 512 texels a side
     */
    record Memory(int tileMegabytes, int pageSlotsAcross, int pagesPerFrame, int atlasRootsAcross) {}

    Quality(
            double terrainReach,
            double fineMeshRadii,
            double coarseMeshRadii,
            int shadowSide,
            int shadowTaps,
            int settledSamples,
            int reflectionSteps) {
        this.terrainReach = terrainReach;
        this.fineMeshRadii = fineMeshRadii;
        this.coarseMeshRadii = coarseMeshRadii;
        this.shadowSide = shadowSide;
        this.shadowTaps = shadowTaps;
        this.settledSamples = settledSamples;
        this.reflectionSteps = reflectionSteps;
    }

    public static Quality suitedTo(Gpu gpu) {
        return suitedTo(gpu.device());
    }

    /** High takes about 1 GB and medium 600 MB, beside the window, the desktop and a second renderer for photos. */
    static Quality suitedTo(Device device) {
        int megabytes = device.memoryMegabytes();
        return switch (device.kind()) {
            case SOFTWARE -> LOW;
            case INTEGRATED -> megabytes >= 3500 ? MEDIUM : LOW;
            case DISCRETE -> megabytes == 0 || megabytes >= 2800 ? HIGH : megabytes >= 1400 ? MEDIUM : LOW;
        };
    }

    /** The one to try when memory has run out. */
    public Optional<Quality> lower() {
        return switch (this) {
            case HIGH -> Optional.of(MEDIUM);
            case MEDIUM -> Optional.of(LOW);
            case LOW -> Optional.empty();
        };
    }

    /** Does some work at this quality or, each time that GPU memory runs out, again at the next lower one. */
    public <T> T orLower(Function<Quality, T> work, Consumer<Quality> onLowered) {
        try {
            return work.apply(this);
        } catch (GpuMemoryException e) {
            Quality next = lower().orElseThrow(() -> e);
            onLowered.accept(next);
            return next.orLower(work, onLowered);
        }
    }

    /** What to tell the user when this one has taken a higher one's place. */
    public String loweredNotice() {
        return "The graphics card ran out of memory, so the quality is now " + name().toLowerCase(Locale.ROOT) + ".";
    }

    /** How many jittered frames are averaged into the picture of a resting view. */
    public int settledSamples() {
        return settledSamples;
    }

    Memory memory() {
        return switch (this) {
            case LOW -> new Memory(300, 22, 32, 7);
            case MEDIUM -> new Memory(540, 28, 32, 7);
            case HIGH -> new Memory(900, 36, 48, 8);
        };
    }

    Budget tileBudget(WorldShape shape) {
        long bytes = 1_000_000L * memory().tileMegabytes();
        return new Budget(bytes, 2 * bytes / 3)
                .times(Math.pow((double) shape.cellsPerTile() / WorldShape.USUAL_CELLS, 2));
    }

    GrassDetail grass() {
        return switch (this) {
            case LOW -> new GrassDetail(3.6, 110, 1);
            case MEDIUM -> new GrassDetail(6, 150, 0);
            case HIGH -> new GrassDetail(9, 200, 0);
        };
    }

    double fineMeshRadii(Frame frame) {
        return fineMeshRadii * sharpness(frame);
    }

    double coarseMeshRadii(Frame frame) {
        return coarseMeshRadii * sharpness(frame);
    }

    /** Levels of detail go by size on the screen, within limits. */
    static double sharpness(Frame frame) {
        double zoom = Math.min(4, Camera.HALF_HEIGHT / frame.lens().halfHeight());
        return Math.max(0.5, Math.min(1.5, frame.height() / 720.0)) * Math.max(1, zoom);
    }
}
