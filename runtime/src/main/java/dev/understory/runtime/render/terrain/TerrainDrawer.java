package dev.understory.runtime.render.terrain;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.gpu.VertexArray;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.pass.DistanceBand;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.render.pass.View;
import dev.understory.runtime.render.resident.ResidentTiles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Draws the terrain of a view: one small grid, instanced once for each patch. */
public final class TerrainDrawer implements AutoCloseable {
    private static final int SIDE = PatchSelection.QUADS + 1;
    private static final int GRID_INDICES = 6 * PatchSelection.QUADS * PatchSelection.QUADS;
    private static final int SKIRT_INDICES = 6 * TerrainSkirt.RINGS * PatchSelection.QUADS;

    /** After the draw command, the shader counts the patches that it has kept. */
    private static final int TOTAL_AT = 5;

    private final Owner owner = new Owner();
    private final ResidentTiles tiles;
    private final GpuBuffer patches;
    private final GpuBuffer kept;
    private final GpuBuffer command;
    private final VertexArray grid;
    private final VertexArray edges;
    private @Nullable PatchSelection selected;

    public TerrainDrawer(Gpu gpu, ResidentTiles tiles) {
        this.tiles = tiles;
        patches = owner.own(new GpuBuffer(gpu));
        GpuBuffer indices = owner.own(new GpuBuffer(gpu).set(indices()));
        kept = owner.own(new GpuBuffer(gpu));
        command = owner.own(new GpuBuffer(gpu).set(new int[TOTAL_AT + 1]));
        grid = owner.own(new VertexArray(indices).perInstance(kept, PatchSelection.PATCH_WORDS / 4));
        edges = owner.own(new VertexArray(indices).perInstance(patches, PatchSelection.PATCH_WORDS / 4));
    }

    /** The grid, then the skirt of each side. Each of its rings is a further set of the grid's vertices. */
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
            for (int quad = 0; quad < TerrainSkirt.RINGS * last; quad++) {
                int from = starts[edge] + quad % last * steps[edge] + quad / last * ring;
                int to = from + steps[edge];
                words.ints(from, to, to + ring, from, to + ring, from + ring);
            }
        }
        return words.toArray();
    }

    /** Lists the patches of the tiles that a view can see, for the draws that follow. */
    public void select(Scene scene, View view) {
        selected = new PatchSelection(scene, tiles, view);
        patches.set(selected.words());
        kept.reserve(patches.bytes());
    }

    /** Culls a band's patches on the GPU, by the bound block of shaders/culling/visibility.glsl, and draws the rest. */
    public void draw(Scene scene, View view, DistanceBand band, Program program) {
        PatchSelection selection = Objects.requireNonNull(selected);
        Gpu gpu = scene.gpu();
        int first = selection.countWithin(band.from());
        Program cull = gpu.programs()
                .get("culling/patches.comp")
                .ints("firstAndCount", first, selection.countWithin(band.to()) - first);
        gpu.dispatch(cull, 1, 1, Use.fetched(8, patches), Use.writes(0, kept), Use.writes(1, command));
        gpu.use(tiles.mapReads());
        gpu.use(Use.vertices(kept), Use.commands(command));
        grid.drawIndirect(program.matrix("clipFromEye", view.clip), 0, 1);
        scene.tally().addDrawCalls(1);
    }

    public void resetTotal() {
        command.fill(TOTAL_AT, 1, 0);
    }

    /** Waits for the GPU. */
    public long triangles() {
        return (long) command.readInts(TOTAL_AT, 1)[0] * GRID_INDICES / 3;
    }

    /** With the program as {@link #draw} left it. */
    void drawSkirt(Scene scene, Program program) {
        PatchSelection selection = Objects.requireNonNull(selected);
        scene.gpu().use(Use.vertices(patches));
        program.floats(
                "skirtFloorAndReach",
                selection.skirt().floorMetres(),
                selection.skirt().reachMetres());
        int firstPatch = selection.count();
        int firstIndex = GRID_INDICES;
        for (TerrainSkirt.Side side : TerrainSkirt.Side.values()) {
            int count = selection.edgeCount(side);
            if (count > 0) {
                edges.draw(program, firstIndex, SKIRT_INDICES, firstPatch, count);
                scene.tally().add((long) count * SKIRT_INDICES / 3);
            }
            firstPatch += count;
            firstIndex += SKIRT_INDICES;
        }
    }

    @Override
    public void close() {
        owner.close();
    }
}
