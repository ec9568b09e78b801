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
    private static final int OUTSKIRT_INDICES = 6 * Outskirts.RINGS * PatchSelection.QUADS;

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

    /** The grid, then the outskirts of each side. Each of their rings is a further set of the grid's vertices. */
    private static int[] indices() {
        Words words = new Words();
        int last = PatchSelection.QUADS;
        for (int quad = 0; quad < last * last; quad++) {
            int corner = quad / last * SIDE + quad % last;
            words.ints(corner, corner + SIDE, corner + SIDE + 1, corner, corner + SIDE + 1, corner + 1);
        }
        int[] starts = {0, last, SIDE * SIDE - 1, last * SIDE};
        int[] steps = {1, SIDE, -1, -SIDE};
        int ring = SIDE * SIDE;
        for (int edge = 0; edge < 4; edge++) {
            for (int quad = 0; quad < Outskirts.RINGS * last; quad++) {
                int from = starts[edge] + quad % last * steps[edge] + quad / last * ring;
                int to = from + steps[edge];
                words.ints(from, to, to + ring, from, to + ring, from + ring);
            }
        }
        return words.toArray();
    }

    void draw(Scene scene, View view, Program program) {
        PatchSelection selection = new PatchSelection(scene, tiles, view);
        patches.set(selection.words());
        scene.gpu().use(tiles.mapReads());
        scene.gpu().use(Use.vertices(patches));
        Outskirts outskirts = selection.outskirts();
        program.matrix("clipFromEye", view.clip)
                .floats("outskirtFloorAndReach", outskirts.floorMetres(), outskirts.reachMetres());
        grid.draw(program, 0, GRID_INDICES, 0, selection.count());
        scene.tally().add((long) selection.count() * GRID_INDICES / 3);
        int firstPatch = selection.count();
        int firstIndex = GRID_INDICES;
        for (Outskirts.Side side : Outskirts.Side.values()) {
            int count = selection.edgeCount(side);
            if (count > 0) {
                grid.draw(program, firstIndex, OUTSKIRT_INDICES, firstPatch, count);
                scene.tally().add((long) count * OUTSKIRT_INDICES / 3);
            }
            firstPatch += count;
            firstIndex += OUTSKIRT_INDICES;
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
