package dev.understory.procedural.terrain;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldShape;

/** Generates an island as a grid whose size does not depend on the world's. */
final class Islands {
    private static final int MOST_CELLS = 1024;
    private static final double FINEST_METRES = 4;

    private Islands() {}

    static HeightGrid generate(Gpu gpu, WorldShape shape, int seed) {
        int columns = lines(shape.widthMetres());
        int rows = lines(shape.depthMetres());
        try (GpuBuffer heights = new GpuBuffer(gpu).reserve(4L * columns * rows)) {
            Program program = gpu.programs()
                    .get("heights/island.comp")
                    .ints("gridSize", columns, rows)
                    .ints("seed", seed)
                    .floats("worldMetres", shape.widthMetres(), shape.depthMetres());
            gpu.dispatch(program, columns, rows, Use.writes(0, heights));
            return new HeightGrid(
                    columns,
                    rows,
                    shape.widthMetres() / (columns - 1),
                    shape.depthMetres() / (rows - 1),
                    heights.readFloats(0, columns * rows));
        }
    }

    private static int lines(double metres) {
        return (int) Math.min(MOST_CELLS, Math.ceil(metres / FINEST_METRES)) + 1;
    }
}
