package dev.understory.procedural.terrain;

import dev.understory.procedural.layer.Lattice;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldShape;

/** Samples a grid bicubically on the GPU, one axis at a time. */
final class GridSampler implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final double cellMetres;
    private final GpuBuffer gridPart;
    private final GpuBuffer rows;
    private final GpuBuffer taps;

    GridSampler(Gpu gpu, WorldShape shape) {
        this.gpu = gpu;
        cellMetres = shape.cellMetres(0);
        gridPart = owner.own(new GpuBuffer(gpu));
        rows = owner.own(new GpuBuffer(gpu));
        taps = owner.own(new GpuBuffer(gpu));
    }

    void sample(HeightGrid grid, Lattice lattice, GpuBuffer target, int firstWord) {
        GridTaps across = GridTaps.of(lattice.columns(), cellMetres, grid.cellX(), grid.columns());
        GridTaps down = GridTaps.of(lattice.rows(), cellMetres, grid.cellZ(), grid.rows());
        int quads = lattice.columns().length / 4;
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
                Use.fetched(1, gridPart.set(gather(grid, across.lines(), down.lines())), 1),
                Use.fetched(2, taps.set(across.taps())));
        Program alongColumns = gpu.programs()
                .get("heights/down.comp")
                .ints("quadsAndRows", quads, lattice.rows().length)
                .ints("firstQuad", firstWord / 4);
        gpu.dispatch(
                alongColumns,
                quads,
                lattice.rows().length,
                Use.writes(0, target),
                Use.fetched(1, rows),
                Use.fetched(2, taps.set(down.taps()), 2));
    }

    private static float[] gather(HeightGrid grid, int[] columns, int[] gridRows) {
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

    @Override
    public void close() {
        owner.close();
    }
}
