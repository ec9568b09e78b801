package dev.understory.procedural.brush;

import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Applies dabs with compute shaders. Layers live in main memory, so a lost context costs no edit: a batch of dabs
 * uploads the window under it, runs one dispatch for each dab, and reads the window back. The result does not depend on
 * how dabs are batched.
 */
public final class Brusher implements AutoCloseable {
    /** A batch ends when its window outgrows one dab's by this much, in square metres. */
    private static final double BATCH_SLACK = 200 * 200;

    /** For all planes of a window, leaving room for margins within the 128 MB that a storage buffer is sure to hold. */
    private static final int MOST_SAMPLES = 13_000_000;

    private final WorldShape shape;
    private final Layers layers;
    private final DabRunner runner;

    public Brusher(Gpu gpu, WorldShape shape, Layers layers, HeightComposer heights) {
        this.shape = shape;
        this.layers = layers;
        runner = new DabRunner(gpu, shape, layers, heights);
    }

    /** A flattening brush must have its height by now. */
    public void apply(Brush brush, List<Dab> dabs, LayerWriter writer) {
        int side = pieceSide(brush.effect());
        List<Dab> batch = new ArrayList<>();
        WorldRect area = null;
        for (Dab dab : dabs) {
            WorldRect own = WorldRect.around(dab.centre(), brush.readRadiusMetres());
            if (!own.touches(shape.bounds())) {
                continue;
            }
            if (area != null && !canJoin(area.union(own), own, side)) {
                applyBatch(brush, batch, area, writer);
                batch.clear();
                area = null;
            }
            batch.add(dab);
            area = area == null ? own : area.union(own);
        }
        if (area != null) {
            applyBatch(brush, batch, area, writer);
        }
    }

    /** Several dabs must fit in one piece, since a smoothing dab reads what the one before did next door. */
    private boolean canJoin(WorldRect joined, WorldRect own, int side) {
        return joined.area() <= 1.5 * own.area() + BATCH_SLACK
                && Window.covering(shape, 0, joined).count() <= side * side;
    }

    private int pieceSide(Effect effect) {
        int planes = 3 + (effect.editsBiomes() ? layers.ids(LayerId.Kind.BIOME).size() + 1 : 0);
        return Integer.highestOneBit((int) Math.sqrt((double) MOST_SAMPLES / planes));
    }

    private void applyBatch(Brush brush, List<Dab> dabs, WorldRect area, LayerWriter writer) {
        Window world = new Window(0, 0, 0, shape.lastSampleX() + 1, shape.lastSampleZ() + 1);
        Window whole = Window.covering(shape, 0, area).intersection(world);
        double marginMetres = brush.readRadiusMetres() - brush.radiusMetres();
        int margin = (int) Math.ceil(marginMetres / shape.cellMetres(0));
        // Nothing is stored until every piece has read what it needs.
        Map<LayerId, Map<BlockKey, float[]>> changes = new TreeMap<>();
        for (Window piece : pieces(whole, pieceSide(brush.effect()))) {
            Window read = new Window(
                            0,
                            piece.x() - margin,
                            piece.z() - margin,
                            piece.columns() + 2 * margin,
                            piece.rows() + 2 * margin)
                    .intersection(whole);
            runner.run(brush, dabs, piece, read)
                    .forEach((layer, values) -> changes.computeIfAbsent(layer, unused -> new HashMap<>())
                            .putAll(layers.get(layer).changesFor(piece, read.padded(), values)));
        }
        changes.forEach((layer, blocks) -> writer.write(layer, blocks, area.widened(-marginMetres)));
    }

    /** Cuts a large window along block borders. */
    private static List<Window> pieces(Window whole, int side) {
        if (whole.count() <= side * side) {
            return List.of(whole);
        }
        List<Window> pieces = new ArrayList<>();
        for (int z = whole.z() / side * side; z <= whole.lastZ(); z += side) {
            for (int x = whole.x() / side * side; x <= whole.lastX(); x += side) {
                pieces.add(new Window(0, x, z, side, side).intersection(whole));
            }
        }
        return pieces;
    }

    @Override
    public void close() {
        runner.close();
    }
}
