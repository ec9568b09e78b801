package dev.understory.editor.cli;

import dev.understory.editor.document.Document;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/**
 * The work of the jMonkeyEngine sculpting that ours is compared with: on level ground of 1025 samples a side, a raising dab
 * of 64 samples' radius that moves 4 samples each time. Each is a stroke of its own, so each captures its undo.
 */
record SculptBench(Gpu gpu) {
    private static final double SIDE_METRES = 800;
    private static final double CELL_METRES = 0.78125;
    private static final int DABS = 100;
    private static final int ROUNDS = 8;

    /** The time runs until the tiles have their new heights, normals and colours in main memory. */
    record Result(double dabMs, String device) {}

    Result run() {
        try (Document document = Timing.world(gpu, SIDE_METRES, new Base.Flat(20), "{}")) {
            LiveWorld live = document.live();
            List<TileKey> tiles = live.shape().tilesIn(0, live.shape().bounds());
            tiles.forEach(live::tile);
            double millis = 0;
            // The last round counts; the others let the JIT compiler finish.
            for (int round = 0; round < ROUNDS; round++) {
                millis = Timing.median(DABS, dab -> {
                    WorldPoint centre = new WorldPoint((352 + 4 * dab) * CELL_METRES, 512 * CELL_METRES);
                    Brush brush = new Brush(new Sculpt.Raise(1), 64 * CELL_METRES, 0.25);
                    document.execute(new Stroke(brush, PathPoint.evenly(List.of(centre), 1.0 / 61)));
                    tiles.forEach(live::tile);
                    gpu.finish();
                });
            }
            return new Result(millis, gpu.deviceName());
        }
    }
}
