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
import org.jspecify.annotations.Nullable;

/**
 * The brush engine. Applies dabs with compute shaders. Layers live in main memory, so a lost context costs no edit: a batch of dabs
 * uploads the window under it, runs one dispatch for each dab, and reads the window back. The result does not depend on
 * how dabs are batched.
 */
public final class Brusher implements AutoCloseable {
    /** A batch ends when its window outgrows one dab's by this much, in square metres. */
    private static final double BATCH_SLACK = 200 * 200;

    /** For all planes of a window, leaving room for margins within the 128 MB that a storage buffer is sure to hold. */
    private static final int MOST_SAMPLES = 12_000_000;

    private final WorldShape shape;
    private final Layers layers;
    private final DabRunner runner;
    private final Eroder eroder;

    public Brusher(Gpu gpu, WorldShape shape, Layers layers, HeightComposer heights) {
        this.shape = shape;
        this.layers = layers;
        runner = new DabRunner(gpu, shape, layers, heights);
        eroder = new Eroder(gpu, shape, heights);
    }

    /** A flattening brush must have its height by now, and one that {@link Brush#looksBack} needs {@code earlier}. */
    public void apply(Brush brush, List<Dab> dabs, @Nullable Earlier earlier, LayerWriter writer) {
        List<Dab> inWorld = dabs.stream()
                .filter(dab -> brush.areaOf(dab).touches(shape.bounds()))
                .toList();
        if (brush.effect() instanceof Sculpt.Erosion) {
            for (Dab dab : inWorld) {
                for (Deposit deposit : eroder.erode(brush, dab, earlier)) {
                    applyBatch(new DabBatch(brush.with(deposit), List.of(dab), null), writer);
                }
            }
            return;
        }
        if (brush.effect() instanceof Effect.PaintGrass grass) {
            apply(brush.with(grass.height()), dabs, earlier, writer);
        }
        int first = 0;
        while (first < inWorld.size()) {
            int end = batchEnd(brush, inWorld, first);
            applyBatch(new DabBatch(brush, inWorld.subList(first, end), earlier), writer);
            first = end;
        }
    }

    /** Several dabs must fit in one piece, since a smoothing dab reads what the one before did next door. */
    private int batchEnd(Brush brush, List<Dab> dabs, int first) {
        int side = pieceSide(brush.effect());
        WorldRect area = brush.areaOf(dabs.get(first));
        double largest = 1.5 * area.area() + BATCH_SLACK;
        for (int end = first + 1; end < dabs.size(); end++) {
            area = area.union(brush.areaOf(dabs.get(end)));
            if (area.area() > largest || Window.covering(shape, 0, area).count() > side * side) {
                return end;
            }
        }
        return dabs.size();
    }

    private int pieceSide(Effect effect) {
        int planes =
                3 + effect.sharedKind().map(kind -> layers.ids(kind).size() + 1).orElse(0);
        return Integer.highestOneBit((int) Math.sqrt((double) MOST_SAMPLES / planes));
    }

    private void applyBatch(DabBatch batch, LayerWriter writer) {
        Window world = new Window(0, 0, 0, shape.lastSampleX() + 1, shape.lastSampleZ() + 1);
        WorldRect area = batch.area();
        int margin = (int) Math.ceil(batch.brush().marginMetres() / shape.cellMetres(0));
        // Nothing is stored until every piece has read what it needs.
        Map<LayerId, Map<BlockKey, float[]>> changes = new TreeMap<>();
        for (Window piece : pieces(
                Window.covering(shape, 0, area).intersection(world),
                pieceSide(batch.brush().effect()))) {
            Window read = piece.widened(margin).intersection(world);
            if (batch.canChange(piece.bounds(shape))) {
                runner.run(batch, piece, read)
                        .forEach((layer, values) -> changes.computeIfAbsent(layer, unused -> new HashMap<>())
                                .putAll(layers.get(layer).changesFor(piece, read.padded(), values)));
            }
        }
        changes.forEach((layer, blocks) -> writer.write(layer, blocks, area));
    }

    /** Cuts a large window along block borders. */
    private static List<Window> pieces(Window whole, int side) {
        if ((long) whole.columns() * whole.rows() <= (long) side * side) {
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
        eroder.close();
    }
}
