package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.Lattice;
import dev.understory.procedural.layer.Layer;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import org.jspecify.annotations.Nullable;

/**
 * Composes the stack of height layers for any samples, on the GPU. A sample's bits do not depend on which others are
 * asked for. Rows must be a multiple of four long; see {@link Window#padded}.
 */
public final class HeightComposer implements AutoCloseable {
    /** As a share of the range of the sixteen values that are interpolated. */
    private static final double CUBIC_OVERSHOOT = 0.3;

    /** Of shaders/heights/roughen.comp, with room to spare. */
    private static final double HIGHEST_BUMP_METRES = 1.5;

    private final Gpu gpu;
    private final WorldShape shape;
    private final int seed;
    private final Layers layers;
    private final GridSampler sampler;
    private final GpuBuffer input;
    private Terrain terrain;
    private @Nullable HeightRange baseRange;

    public HeightComposer(Gpu gpu, WorldShape shape, int seed, Terrain terrain, Layers layers) {
        this.gpu = gpu;
        this.shape = shape;
        this.seed = seed;
        this.terrain = terrain;
        this.layers = layers;
        sampler = new GridSampler(gpu, shape);
        input = new GpuBuffer(gpu);
    }

    public Terrain terrain() {
        return terrain;
    }

    public void setTerrain(Terrain changed) {
        baseRange = changed.base().equals(terrain.base()) ? baseRange : null;
        terrain = changed;
    }

    /** A composer, which the caller owns, of the same stack over other samples. */
    public HeightComposer over(Layers others) {
        HeightComposer composer = new HeightComposer(gpu, shape, seed, terrain, others);
        composer.baseRange = baseRange();
        return composer;
    }

    /** The heights of the base alone. */
    public HeightRange baseRange() {
        baseRange = baseRange == null ? grid().range() : baseRange;
        return baseRange;
    }

    /** Bounds that are sure to hold every height of an area. This asks nothing of the GPU. */
    @Internal
    public HeightRange boundsIn(WorldRect area) {
        HeightGrid grid = grid();
        // A sample reads two lines of the grid to each side.
        WorldRect read = area.widened(2 * Math.max(grid.cellX(), grid.cellZ()));
        int west = lineAt(read.minX() / grid.cellX(), grid.columns());
        int east = lineAt(read.maxX() / grid.cellX() + 1, grid.columns());
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        int south = lineAt(read.maxZ() / grid.cellZ() + 1, grid.rows());
        for (int row = lineAt(read.minZ() / grid.cellZ(), grid.rows()); row <= south; row++) {
            HeightRange range = rangeOf(grid.heights(), row * grid.columns() + west, row * grid.columns() + east + 1);
            lowest = Math.min(lowest, range.lowest());
            highest = Math.max(highest, range.highest());
        }
        double beyond = CUBIC_OVERSHOOT * (highest - lowest)
                + (terrain.base() instanceof Base.Generated ? HIGHEST_BUMP_METRES : 0.01);
        for (HeightLayer layer : terrain.layers()) {
            Layer samples = layers.get(layer.samples());
            HeightRange added = samples.keysIn(shape, area)
                    .map(key -> rangeOf(samples.block(key), 0, BlockKey.SAMPLES))
                    .reduce(new HeightRange(0, 0), HeightRange::union);
            lowest += Math.min(layer.factor() * added.lowest(), layer.factor() * added.highest());
            highest += Math.max(layer.factor() * added.lowest(), layer.factor() * added.highest());
        }
        return new HeightRange(lowest - beyond, highest + beyond);
    }

    private static int lineAt(double position, int lines) {
        return (int) Math.max(0, Math.min(lines - 1, position));
    }

    private static HeightRange rangeOf(float[] values, int first, int end) {
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int at = first; at < end; at++) {
            lowest = values[at] < lowest ? values[at] : lowest;
            highest = values[at] > highest ? values[at] : highest;
        }
        return new HeightRange(lowest, highest);
    }

    private HeightGrid grid() {
        if (terrain.base() instanceof Base.Flat flat) {
            float height = (float) flat.heightMetres();
            return new HeightGrid(
                    2, 2, shape.widthMetres(), shape.depthMetres(), new float[] {height, height, height, height});
        }
        return terrain.base() instanceof Base.Generated generated
                ? generated.grid()
                : ((Base.Imported) terrain.base()).grid();
    }

    /** Writes the heights to {@code target}, starting at {@code firstWord}. */
    public void compose(Window window, GpuBuffer target, int firstWord) {
        composeWithout(null, window.lattice(shape), target, firstWord);
    }

    public void composeWithout(@Nullable LayerId omitted, Lattice lattice, GpuBuffer target, int firstWord) {
        if (terrain.base() instanceof Base.Flat flat) {
            target.fill(firstWord, lattice.count(), (float) flat.heightMetres());
        } else {
            sampler.sample(grid(), lattice, target, firstWord);
        }
        if (terrain.base() instanceof Base.Generated) {
            roughen(lattice, target, firstWord);
        }
        for (HeightLayer layer : terrain.layers()) {
            if (layer.factor() != 0 && !layer.samples().equals(omitted)) {
                add(layer.samples(), layer.factor(), lattice, target, firstWord);
            }
        }
    }

    public boolean hasFlow() {
        return terrain.base() instanceof Base.Generated
                || !layers.get(LayerId.FLOW).keys().isEmpty();
    }

    /** Writes how much water has run over each sample, by the generator's erosion and the brush's, over zeros. */
    public void composeFlow(Window window, GpuBuffer target, int firstWord) {
        Lattice lattice = window.lattice(shape);
        if (terrain.base() instanceof Base.Generated generated) {
            sampler.sample(generated.flow(), lattice, target, firstWord);
        }
        add(LayerId.FLOW, 1, lattice, target, firstWord);
    }

    private void roughen(Lattice lattice, GpuBuffer target, int firstWord) {
        int quads = lattice.columns().length / 4;
        Program program = gpu.programs()
                .get("heights/roughen.comp")
                .ints("quadsAndRows", quads, lattice.rows().length)
                .ints("firstQuad", firstWord / 4)
                .ints("seed", seed)
                .floats("cellMetres", shape.cellMetres(0));
        input.set(new Words().ints(lattice.columns()).ints(lattice.rows()).toArray());
        gpu.dispatch(program, quads, lattice.rows().length, Use.writes(0, target), Use.fetched(1, input, 1));
    }

    private void add(LayerId id, double factor, Lattice lattice, GpuBuffer target, int firstWord) {
        layers.get(id).read(lattice).ifPresent(values -> {
            int quads = values.length / 4;
            Program program = gpu.programs()
                    .get("heights/add_layer.comp")
                    .ints("quads", quads)
                    .ints("firstQuad", firstWord / 4)
                    .floats("factor", factor);
            gpu.dispatch(program, quads, 1, Use.writes(0, target), Use.fetched(1, input.set(values)));
        });
    }

    @Override
    public void close() {
        sampler.close();
        input.close();
    }
}
