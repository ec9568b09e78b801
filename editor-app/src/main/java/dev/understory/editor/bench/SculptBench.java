package dev.understory.editor.bench;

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
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The work of the jMonkeyEngine sculpting that ours is compared with: on level ground of 1025 samples a side, a raising dab
 * of 64 samples' radius that moves 4 samples each time. Each is a stroke of its own, so each captures its undo.
 */
record SculptBench(Gpu gpu, BenchSize size) {
    private static final double SIDE_METRES = 800;
    private static final double CELL_METRES = 0.78125;

    /**
     * @param dabMs until the tiles have their new heights and normals in main memory, which is what the peer does
     * @param dressedDabMs until their ground has been coloured anew as well
     */
    record Result(double dabMs, double dressedDabMs, String device) {}

    Result run() {
        return new Result(time(LiveWorld::reshaped), time(LiveWorld::tile), gpu.deviceName());
    }

    private double time(BiConsumer<LiveWorld, TileKey> refresh) {
        try (Document document = Timing.world(gpu, SIDE_METRES, new Base.Flat(20), "{}")) {
            LiveWorld live = document.live();
            List<TileKey> tiles = live.shape().tilesIn(0, live.shape().bounds());
            tiles.forEach(live::tile);
            int rounds = size.pick(18, 2);
            double[] millis = new double[rounds];
            for (int round = 0; round < rounds; round++) {
                millis[round] = Timing.median(size.pick(100, 2), dab -> {
                    WorldPoint centre = new WorldPoint((352 + 4 * dab) * CELL_METRES, 512 * CELL_METRES);
                    Brush brush = new Brush(new Sculpt.Raise(1), 64 * CELL_METRES, 0.25);
                    document.execute(new Stroke(brush, PathPoint.evenly(List.of(centre), 1.0 / 61)));
                    tiles.forEach(key -> refresh.accept(live, key));
                    gpu.finish();
                });
            }
            // The first half lets the JIT compiler finish.
            return Timing.median(Arrays.copyOfRange(millis, rounds / 2, rounds));
        }
    }
}
