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
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Runs the brush shaders over one window. */
final class DabRunner implements AutoCloseable {
    private final Gpu gpu;
    private final WorldShape shape;
    private final Layers layers;
    private final HeightComposer heights;

    /** A plane for each edited layer, then one for the ground under them, then a spare one. */
    private final GpuBuffer planes;

    DabRunner(Gpu gpu, WorldShape shape, Layers layers, HeightComposer heights) {
        this.gpu = gpu;
        this.shape = shape;
        this.layers = layers;
        this.heights = heights;
        planes = new GpuBuffer(gpu);
    }

    /** Applies dabs within {@code changed}, and returns each edited layer's values throughout {@code read}, padded. */
    Map<LayerId, float[]> run(Brush brush, List<Dab> dabs, Window changed, Window read) {
        Window padded = read.padded();
        int count = padded.count();
        Map<LayerId, float[]> edited = editedLayers(brush.effect(), padded);
        List<LayerId> order = List.copyOf(edited.keySet());
        planes.reserve(4L * count * (order.size() + 2));
        edited.forEach((layer, values) -> planes.write((long) count * order.indexOf(layer), values));
        if (brush.effect() instanceof Effect.Smooth || brush.effect() instanceof Effect.Flatten) {
            heights.composeWithout(LayerId.SCULPT, padded, planes, count);
        }
        List<Program> programs = programs(brush.effect(), order);
        programs.forEach(program -> program.ints("window", read.x(), read.z(), read.columns(), read.rows())
                .ints("rowLength", padded.columns())
                .ints("layerCount", order.size())
                .floats("radiusSamples", brush.radiusMetres() / shape.cellMetres(0))
                .floats("radiusMetres", brush.radiusMetres()));
        for (Dab dab : dabs) {
            programs.forEach(program -> dispatch(program, brush, dab, changed));
        }
        edited.replaceAll((layer, before) -> planes.readFloats((long) count * order.indexOf(layer), count));
        return edited;
    }

    /** The layers that an effect changes in a window, in a fixed order, with what they hold there. */
    private Map<LayerId, float[]> editedLayers(Effect effect, Window window) {
        Map<LayerId, float[]> edited = new TreeMap<>();
        if (effect.editsBiomes()) {
            for (LayerId id : layers.ids(LayerId.Kind.BIOME)) {
                layers.get(id).read(shape, window).ifPresent(values -> edited.put(id, values));
            }
            if (effect instanceof Effect.PaintBiome paint) {
                edited.computeIfAbsent(paint.layer(), unpainted -> new float[window.count()]);
            }
        } else {
            LayerId id = effect instanceof Effect.Approach approach ? approach.layer() : LayerId.SCULPT;
            edited.put(id, layers.get(id).read(shape, window).orElseGet(() -> new float[window.count()]));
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
            return List.of(programs.get("brushes/paint.comp").ints("painted", edited.indexOf(paint.layer())));
        }
        double target = effect instanceof Effect.Approach approach ? approach.target() : 0;
        return List.of(programs.get("brushes/approach.comp").floats("target", target));
    }

    private void dispatch(Program program, Brush brush, Dab dab, Window changed) {
        Window under = Window.covering(shape, 0, WorldRect.around(dab.centre(), brush.radiusMetres()))
                .intersection(changed);
        double x = dab.centre().x() / shape.cellMetres(0);
        double z = dab.centre().z() / shape.cellMetres(0);
        program.ints("under", under.x(), under.z(), under.columns(), under.rows())
                .ints("centreSample", (int) Math.floor(x), (int) Math.floor(z))
                .floats("centreFraction", x - Math.floor(x), z - Math.floor(z))
                .floats("amount", brush.strength() * dab.seconds())
                .ints("dabIndex", dab.index());
        gpu.dispatch(program, under.columns(), under.rows(), Use.writes(0, planes));
    }

    @Override
    public void close() {
        planes.close();
    }
}
