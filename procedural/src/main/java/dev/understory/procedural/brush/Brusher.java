package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Programs;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Applies dabs with compute shaders. Layers live in main memory, so a lost context costs no edit: a batch of dabs
 * uploads the window under it, runs one dispatch for each dab, and reads the window back. The result does not depend on
 * how dabs are batched.
 */
public final class Brusher implements AutoCloseable {
    /** A batch ends when its window outgrows one dab's by this much, in square metres. */
    private static final double BATCH_SLACK = 200 * 200;

    private final Gpu gpu;
    private final WorldShape shape;
    private final Layers layers;
    private final HeightComposer heights;

    /** A plane for each edited layer, then one for the ground under them, then a spare one. */
    private final GpuBuffer planes;

    public Brusher(Gpu gpu, WorldShape shape, Layers layers, HeightComposer heights) {
        this.gpu = gpu;
        this.shape = shape;
        this.layers = layers;
        this.heights = heights;
        planes = new GpuBuffer(gpu);
    }

    /** A flattening brush must have its height by now. */
    public void apply(Brush brush, List<Dab> dabs, LayerWriter writer) {
        double radius = brush.readRadiusMetres();
        List<Dab> batch = new ArrayList<>();
        WorldRect area = null;
        for (Dab dab : dabs) {
            WorldRect own = WorldRect.around(dab.centre(), radius);
            if (!own.touches(shape.bounds())) {
                continue;
            }
            if (area != null && area.union(own).area() > 1.5 * own.area() + BATCH_SLACK) {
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

    private void applyBatch(Brush brush, List<Dab> dabs, WorldRect area, LayerWriter writer) {
        Window world = new Window(0, 0, 0, shape.lastSampleX() + 1, shape.lastSampleZ() + 1);
        Window inWorld = Window.covering(shape, 0, area).intersection(world);
        Window window = inWorld.padded();
        Map<LayerId, Optional<float[]>> edited = editedLayers(brush.effect(), window);
        int count = window.count();
        planes.reserve(4L * count * (edited.size() + 2));
        int plane = 0;
        for (Optional<float[]> values : edited.values()) {
            planes.write((long) count * plane++, values.orElseGet(() -> new float[count]));
        }
        if (brush.effect() instanceof Effect.Smooth || brush.effect() instanceof Effect.Flatten) {
            heights.composeWithout(LayerId.SCULPT, window, planes, count);
        }
        List<Program> programs = programs(brush.effect(), List.copyOf(edited.keySet()));
        for (Dab dab : dabs) {
            programs.forEach(program -> dispatch(program, brush, dab, inWorld, edited.size()));
        }
        WorldRect changed = area.widened(brush.radiusMetres() - brush.readRadiusMetres());
        plane = 0;
        for (LayerId id : edited.keySet()) {
            float[] values = planes.readFloats((long) count * plane++, count);
            writer.write(id, layers.get(id).changesFor(inWorld, window, values), changed);
        }
    }

    /** The layers that an effect changes in a window, in a fixed order, with what they hold there. */
    private Map<LayerId, Optional<float[]>> editedLayers(Effect effect, Window window) {
        Map<LayerId, Optional<float[]>> edited = new TreeMap<>();
        if (effect instanceof Effect.PaintBiome || effect instanceof Effect.EraseBiomes) {
            for (LayerId id : layers.ids(LayerId.Kind.BIOME)) {
                layers.get(id).read(shape, window).ifPresent(values -> edited.put(id, Optional.of(values)));
            }
            if (effect instanceof Effect.PaintBiome paint) {
                edited.putIfAbsent(new LayerId(LayerId.Kind.BIOME, paint.biome()), Optional.empty());
            }
        } else {
            LayerId id = effect instanceof Effect.Approach approach ? approach.layer() : LayerId.SCULPT;
            edited.put(id, layers.get(id).read(shape, window));
        }
        return edited;
    }

    private List<Program> programs(Effect effect, List<LayerId> edited) {
        Programs programs = gpu.programs();
        if (effect instanceof Effect.Raise raise) {
            return List.of(programs.get("brushes/raise.comp").floats("direction", raise.direction()));
        }
        if (effect instanceof Effect.Flatten flatten) {
            return List.of(programs.get("brushes/flatten.comp")
                    .floats("target", flatten.heightMetres().orElseThrow()));
        }
        if (effect instanceof Effect.Smooth) {
            return List.of(programs.get("brushes/smooth_measure.comp"), programs.get("brushes/smooth_apply.comp"));
        }
        if (effect instanceof Effect.PaintBiome paint) {
            int painted = edited.indexOf(new LayerId(LayerId.Kind.BIOME, paint.biome()));
            return List.of(programs.get("brushes/paint.comp").ints("painted", painted));
        }
        double target = effect instanceof Effect.Approach approach ? approach.target() : 0;
        return List.of(programs.get("brushes/approach.comp").floats("target", target));
    }

    private void dispatch(Program program, Brush brush, Dab dab, Window window, int layerCount) {
        double cell = shape.cellMetres(0);
        Window under = Window.covering(shape, 0, WorldRect.around(dab.centre(), brush.radiusMetres()))
                .intersection(window);
        double x = dab.centre().x() / cell;
        double z = dab.centre().z() / cell;
        program.ints("window", window.x(), window.z(), window.columns(), window.rows())
                .ints("under", under.x(), under.z(), under.columns(), under.rows())
                .ints("rowLength", window.padded().columns())
                .ints("layerCount", layerCount)
                .ints("centreSample", (int) Math.floor(x), (int) Math.floor(z))
                .floats("centreFraction", x - Math.floor(x), z - Math.floor(z))
                .floats("radiusSamples", brush.radiusMetres() / cell)
                .floats("radiusMetres", brush.radiusMetres())
                .floats("amount", brush.strength() * dab.seconds())
                .ints("dabIndex", dab.index());
        gpu.dispatch(program, under.columns(), under.rows(), Use.writes(0, planes));
    }

    @Override
    public void close() {
        planes.close();
    }
}
