package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import org.jspecify.annotations.Nullable;

/** Composes the stack of height layers for any window, on the GPU. A sample's bits do not depend on the window. */
public final class HeightComposer implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final WorldShape shape;
    private final int seed;
    private final Layers layers;
    private final HeightGrid grid;
    private final HeightRange baseRange;

    /** A generated base gets bumps finer than its grid; an imported one keeps its true heights. */
    private final boolean roughens;

    private final GpuBuffer gridPart;
    private final GpuBuffer rows;
    private final GpuBuffer taps;
    private final GpuBuffer layerPart;

    public HeightComposer(Gpu gpu, WorldShape shape, int seed, Base base, Layers layers) {
        this.gpu = gpu;
        this.shape = shape;
        this.seed = seed;
        this.layers = layers;
        grid = gridOf(gpu, shape, seed, base);
        baseRange = grid.range();
        roughens = base instanceof Base.Island;
        gridPart = owner.own(new GpuBuffer(gpu));
        rows = owner.own(new GpuBuffer(gpu));
        taps = owner.own(new GpuBuffer(gpu));
        layerPart = owner.own(new GpuBuffer(gpu));
    }

    private static HeightGrid gridOf(Gpu gpu, WorldShape shape, int seed, Base base) {
        if (base instanceof Base.Imported imported) {
            return imported.grid();
        }
        if (base instanceof Base.Flat flat) {
            float height = (float) flat.heightMetres();
            return new HeightGrid(
                    2, 2, shape.widthMetres(), shape.depthMetres(), new float[] {height, height, height, height});
        }
        return Islands.generate(gpu, shape, seed);
    }

    /** The heights of the base alone. */
    public HeightRange baseRange() {
        return baseRange;
    }

    /** Writes a {@link Window#padded padded} window's heights to {@code target}, starting at {@code firstWord}. */
    public void compose(Window window, GpuBuffer target, int firstWord) {
        composeWithout(null, window, target, firstWord);
    }

    /** As {@link #compose}, leaving one layer out. */
    public void composeWithout(@Nullable LayerId omitted, Window window, GpuBuffer target, int firstWord) {
        sampleBase(window, target, firstWord);
        for (LayerId id : layers.ids(LayerId.Kind.HEIGHT)) {
            if (!id.equals(omitted)) {
                layers.get(id).read(shape, window).ifPresent(values -> add(values, target, firstWord));
            }
        }
    }

    private void sampleBase(Window window, GpuBuffer target, int firstWord) {
        double cell = shape.cellMetres(0);
        GridTaps across = GridTaps.of(window.finestColumns(shape), cell, grid.cellX(), grid.columns());
        GridTaps down = GridTaps.of(window.finestRows(shape), cell, grid.cellZ(), grid.rows());
        int quads = window.columns() / 4;
        int lines = down.lines().length;
        Program alongRows = gpu.programs()
                .get("heights/across.comp")
                .ints("quadsAndRows", quads, lines)
                .ints("partColumns", across.lines().length);
        gpu.dispatch(
                alongRows,
                quads,
                lines,
                Use.writes(0, rows.reserve(16L * quads * lines)),
                Use.reads(1, gridPart.set(gather(across.lines(), down.lines()))),
                Use.reads(2, taps.set(across.taps())));
        Program alongColumns = gpu.programs()
                .get(roughens ? "heights/rough_base.comp" : "heights/base.comp")
                .ints("quadsAndRows", quads, window.rows())
                .ints("firstQuad", firstWord / 4)
                .ints("cornerAndLevel", window.x(), window.z(), window.level())
                .ints("lastSample", shape.lastSampleX(), shape.lastSampleZ())
                .ints("seed", seed)
                .floats("cellMetres", cell);
        gpu.dispatch(
                alongColumns,
                quads,
                window.rows(),
                Use.writes(0, target),
                Use.reads(1, rows),
                Use.reads(2, taps.set(down.taps())));
    }

    private float[] gather(int[] columns, int[] gridRows) {
        float[] heights = grid.heights();
        float[] part = new float[columns.length * gridRows.length];
        for (int row = 0; row < gridRows.length; row++) {
            int from = gridRows[row] * grid.columns();
            for (int column = 0; column < columns.length; column++) {
                part[row * columns.length + column] = heights[from + columns[column]];
            }
        }
        return part;
    }

    private void add(float[] values, GpuBuffer target, int firstWord) {
        int quads = values.length / 4;
        Program program = gpu.programs()
                .get("heights/add_layer.comp")
                .ints("quads", quads)
                .ints("firstQuad", firstWord / 4);
        gpu.dispatch(program, quads, 1, Use.writes(0, target), Use.reads(1, layerPart.set(values)));
    }

    @Override
    public void close() {
        owner.close();
    }
}
