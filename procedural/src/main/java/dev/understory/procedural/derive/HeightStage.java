package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Field;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Composes the ground's height and flow. Where tiles already hold all of a window's heights, as they do while paint or a rule
 * changes, it copies those: they are the same to the bit.
 *
 * @param known gives a tile if its heights are current
 */
record HeightStage(GradedHeights heights, Function<TileKey, Optional<Tile>> known) implements Stage {
    @Override
    public void run(StageContext work, WorldRect area) {
        if (work.planes.of(Field.FLOW) != 0) {
            heights.ungraded.composeFlow(work.window, work.scratch.planes, work.firstWord(work.planes.of(Field.FLOW)));
        }
        int firstWord = work.firstWord(PlaneLayout.HEIGHT);
        copyKnown(work.shape(), work.window)
                .ifPresentOrElse(
                        values -> work.scratch.planes.write(firstWord, values),
                        () -> heights.compose(
                                work.plan.network, work.window.lattice(work.shape()), work.scratch.planes, firstWord));
    }

    private Optional<float[]> copyKnown(WorldShape shape, Window window) {
        int level = window.level();
        int cells = shape.cellsPerTile();
        Window inTiles = window.intersection(
                new Window(level, 0, 0, shape.tilesAcross(level) * cells + 1, shape.tilesDown(level) * cells + 1));
        List<TileKey> keys = shape.tilesIn(level, inTiles.bounds(shape));
        List<Tile> tiles = keys.stream().map(known).flatMap(Optional::stream).toList();
        if (tiles.isEmpty() || tiles.size() < keys.size()) {
            return Optional.empty();
        }
        float[] values = new float[window.count()];
        for (Tile tile : tiles) {
            Window own = Window.covering(shape, level, tile.key().bounds());
            Window.copy(own.intersection(window), own, tile.heights(), window, values);
        }
        repeatEdges(inTiles, window, values);
        return Optional.of(values);
    }

    /** Beyond the tiles, the world's edge repeats. */
    private static void repeatEdges(Window filled, Window window, float[] values) {
        for (int z = filled.z(); z <= filled.lastZ(); z++) {
            int first = window.indexOf(filled.x(), z);
            int last = window.indexOf(filled.lastX(), z);
            Arrays.fill(values, window.indexOf(window.x(), z), first, values[first]);
            Arrays.fill(values, last, window.indexOf(window.lastX(), z) + 1, values[last]);
        }
        for (int z = window.z(); z <= window.lastZ(); z++) {
            int nearest = Math.max(filled.z(), Math.min(filled.lastZ(), z));
            if (nearest != z) {
                System.arraycopy(
                        values,
                        window.indexOf(window.x(), nearest),
                        values,
                        window.indexOf(window.x(), z),
                        window.columns());
            }
        }
    }
}
