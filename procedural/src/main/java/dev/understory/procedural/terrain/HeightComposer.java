package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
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

    /** Writes the window's heights to {@code target}, starting at {@code firstWord}. */
    public void compose(Window window, GpuBuffer target, int firstWord) {
        composeWithout(null, window, target, firstWord);
    }

    /** As {@link #compose}, leaving one layer out. */
    public void composeWithout(@Nullable LayerId omitted, Window window, GpuBuffer target, int firstWord) {
        sampleBase(window, target, firstWord);
        for (LayerId id : layers.ids(LayerId.Kind.HEIGHT)) {
            if (!id.equals(omitted)) {
                layers.get(id).read(shape, window).ifPresent(values -> add(values, window, target, firstWord));
            }
        }
    }

    private void sampleBase(Window window, GpuBuffer target, int firstWord) {
        double cell = shape.cellMetres(0);
        GridTaps across = GridTaps.of(window.finestColumns(shape), cell, grid.cellX(), grid.columns());
        GridTaps down = GridTaps.of(window.finestRows(shape), cell, grid.cellZ(), grid.rows());
        float[] part = new float[across.lines().length * down.lines().length];
        int at = 0;
        for (int row : down.lines()) {
            for (int column : across.lines()) {
                part[at++] = grid.heights()[row * grid.columns() + column];
            }
        }
        gridPart.set(part);
        taps.set(new Words().ints(across.taps()).ints(down.taps()).toArray());
        Program program = gpu.programs()
                .get(roughens ? "heights/rough_base.comp" : "heights/base.comp")
                .ints("window", window.x(), window.z(), window.columns(), window.rows())
                .ints("level", window.level())
                .ints("lastSample", shape.lastSampleX(), shape.lastSampleZ())
                .ints("firstWord", firstWord)
                .ints("partColumns", across.lines().length)
                .ints("seed", seed)
                .floats("cellMetres", cell)
                .floats("gridMetres", grid.cellX());
        gpu.dispatch(
                program,
                window.columns(),
                window.rows(),
                Use.writes(0, target),
                Use.reads(1, gridPart),
                Use.reads(2, taps));
    }

    private void add(float[] values, Window window, GpuBuffer target, int firstWord) {
        Program program = gpu.programs()
                .get("heights/add_layer.comp")
                .ints("size", window.columns(), window.rows())
                .ints("firstWord", firstWord);
        gpu.dispatch(
                program, window.columns(), window.rows(), Use.writes(0, target), Use.reads(1, layerPart.set(values)));
    }

    @Override
    public void close() {
        owner.close();
    }
}
