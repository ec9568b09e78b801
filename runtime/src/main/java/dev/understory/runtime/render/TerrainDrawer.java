package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;

/** Draws the terrain of a view: one small grid, instanced once for each patch. */
final class TerrainDrawer implements AutoCloseable {
    private static final int SIDE = PatchSelection.QUADS + 1;
    private static final int GRID_INDICES = 6 * PatchSelection.QUADS * PatchSelection.QUADS;
    private static final int WALL_INDICES = 6 * 4 * PatchSelection.QUADS;

    private final Owner owner = new Owner();
    private final ResidentTiles tiles;
    private final GpuBuffer patches;
    private final VertexArray grid;

    TerrainDrawer(Gpu gpu, ResidentTiles tiles) {
        this.tiles = tiles;
        patches = owner.own(new GpuBuffer(gpu));
        GpuBuffer indices = owner.own(new GpuBuffer(gpu).set(indices()));
        grid = owner.own(new VertexArray(indices).perInstance(patches, PatchSelection.PATCH_WORDS / 4));
    }

    /** The grid, then a wall around it. A second set of vertices, after the grid's, is the wall's foot. */
    private static int[] indices() {
        Words words = new Words();
        int last = PatchSelection.QUADS;
        for (int quad = 0; quad < last * last; quad++) {
            int corner = quad / last * SIDE + quad % last;
            words.ints(corner, corner + SIDE, corner + SIDE + 1, corner, corner + SIDE + 1, corner + 1);
        }
        int[] starts = {0, last, SIDE * SIDE - 1, last * SIDE};
        int[] steps = {1, SIDE, -1, -SIDE};
        int foot = SIDE * SIDE;
        for (int edge = 0; edge < 4; edge++) {
            for (int along = 0; along < last; along++) {
                int from = starts[edge] + along * steps[edge];
                int to = from + steps[edge];
                words.ints(from, to, to + foot, from, to + foot, from + foot);
            }
        }
        return words.toArray();
    }

    void draw(Scene scene, View view, Program program) {
        PatchSelection selection = new PatchSelection(scene, tiles, view);
        patches.set(selection.words());
        scene.gpu().use(tiles.mapReads());
        scene.gpu().use(Use.vertices(patches));
        program.matrix("clipFromEye", view.clip).floats("wallFloor", selection.floorMetres());
        grid.draw(program, 0, GRID_INDICES, 0, selection.count());
        scene.tally().add((long) selection.count() * GRID_INDICES / 3);
        int walls = selection.edgeCount();
        if (walls > 0 && view.light == null) {
            grid.draw(program, GRID_INDICES, WALL_INDICES, selection.count() - walls, walls);
            scene.tally().add((long) walls * WALL_INDICES / 3);
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
