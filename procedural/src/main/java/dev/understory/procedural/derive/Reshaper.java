package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Download;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.function.BiFunction;

/**
 * Brings tiles' heights, normals and roads up to date ahead of the stages, which cost several times as much. So the ground
 * follows a brush in every frame, however much has to regrow on it.
 */
final class Reshaper implements AutoCloseable {
    private static final int NORMAL_BITS = 0xFFFF;

    private final Gpu gpu;
    private final WorldShape shape;
    private final GradedHeights composer;
    private final GpuBuffer heights;
    private final GpuBuffer normals;

    Reshaper(Gpu gpu, WorldShape shape, GradedHeights composer) {
        this.gpu = gpu;
        this.shape = shape;
        this.composer = composer;
        heights = new GpuBuffer(gpu);
        normals = new GpuBuffer(gpu);
    }

    /** The ground of an area, composed once for all the tiles of a level that share it. It mends a given part of a tile, and waits only then. */
    BiFunction<Tile, WorldRect, Tile> compose(DerivationPlan plan, int level, WorldRect area) {
        Window window = Window.covering(shape, level, area).widened(1).padded();
        int count = window.count();
        composer.compose(plan.network, window.lattice(shape), heights.reserve(4L * count), 0);
        Program program = gpu.programs()
                .get("heights/normals.comp")
                .ints("quadsAndRows", window.columns() / 4, window.rows())
                .floats("cellMetres", shape.cellMetres(level));
        gpu.dispatch(program, count / 4, 1, Use.fetched(1, heights), Use.writes(1, normals.reserve(4L * count)));
        Download<float[]> newHeights = heights.downloadFloats(0, count);
        Download<int[]> newNormals = normals.downloadInts(0, count);
        return (tile, part) -> {
            Tile moved = patched(tile, Window.covering(shape, level, part), window, newHeights.get(), newNormals.get());
            Surfacing surfacing = tile.surfacing()
                    .with(Decals.withRoadsRenewed(tile.surfacing().decals(), plan, level, part));
            return moved.dressed(moved.relief(), moved.colour(), surfacing, moved.instances());
        };
    }

    private Tile patched(Tile old, Window part, Window window, float[] newHeights, int[] newNormals) {
        Window whole = Window.covering(shape, window.level(), old.key().bounds());

        float[] allHeights = old.heights().clone();
        int[] relief = old.relief().clone();
        Window.copy(part, window, newHeights, whole, allHeights);
        for (int z = part.z(); z <= part.lastZ(); z++) {
            int from = window.indexOf(part.x(), z);
            int to = whole.indexOf(part.x(), z);
            for (int i = 0; i < part.columns(); i++) {
                relief[to + i] = (relief[to + i] & ~NORMAL_BITS) | newNormals[from + i];
            }
        }
        return old.reshaped(allHeights, relief, part.bounds(shape));
    }

    @Override
    public void close() {
        heights.close();
        normals.close();
    }
}
