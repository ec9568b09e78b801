package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** Runs the brush shaders over one window. */
final class DabRunner implements AutoCloseable {
    private final Owner owner = new Owner();
    private final Gpu gpu;
    private final WorldShape shape;
    private final Layers layers;
    private final HeightComposer heights;
    private final DabUniforms uniforms;
    private final EffectShaders shaders;

    /** A plane for each edited layer, then one for the ground under them, then a spare one. */
    private final GpuBuffer planes;

    DabRunner(Gpu gpu, WorldShape shape, Layers layers, HeightComposer heights) {
        this.gpu = gpu;
        this.shape = shape;
        this.layers = layers;
        this.heights = heights;
        planes = owner.own(new GpuBuffer(gpu));
        uniforms = owner.own(new DabUniforms(gpu, shape));
        shaders = new EffectShaders(gpu.programs(), shape, owner.own(new GpuBuffer(gpu)));
    }

    /** Applies dabs within {@code changed}, and returns each edited layer's values throughout {@code read}, padded. */
    Map<LayerId, float[]> run(DabBatch batch, Window changed, Window read) {
        Brush brush = batch.brush();
        Window padded = read.padded();
        int count = padded.count();
        HeightLayer sculpted = heights.terrain().layer(brush.effect() instanceof Sculpt ? brush.layer() : null);
        Map<LayerId, float[]> edited = editedLayers(brush.effect(), sculpted, padded);
        List<LayerId> order = List.copyOf(edited.keySet());
        uniforms.loadMask(brush, batch.earlier(), changed.bounds(shape));
        planes.reserve(4L * count * (order.size() + 2));
        edited.forEach((layer, values) -> planes.write((long) count * order.indexOf(layer), values));
        loadGround(batch, sculpted, padded);
        List<Program> programs = shaders.of(brush, order);
        programs.forEach(program -> program.ints("window", read.x(), read.z(), read.columns(), read.rows())
                .ints("rowLength", padded.columns())
                .ints("layerCount", order.size())
                .floats("layerFactor", sculpted.factor()));
        for (Dab dab : batch.dabs()) {
            Window under = Window.covering(shape, 0, brush.areaOf(dab)).intersection(changed);
            for (Program program : programs) {
                uniforms.set(program, brush, dab).ints("under", under.x(), under.z(), under.columns(), under.rows());
                gpu.dispatch(
                        program,
                        onlyAdds(brush.effect()) ? under.columns() / 4 + 2 : under.columns(),
                        under.rows(),
                        Use.writes(0, planes),
                        uniforms.maskUse(),
                        Use.reads(2, shaders.image()));
            }
        }
        float[] all = planes.readFloats(0, count * order.size());
        edited.forEach((layer, values) -> System.arraycopy(all, count * order.indexOf(layer), values, 0, count));
        return edited;
    }

    /** Those of shaders/brushes/adding.glsl. */
    private static boolean onlyAdds(Effect effect) {
        return effect instanceof Sculpt.Raise || effect instanceof Sculpt.Noise || effect instanceof Sculpt.Stamp;
    }

    /** For the effects that read them: the other layers' sum, and in the spare plane the ground as it was. */
    private void loadGround(DabBatch batch, HeightLayer sculpted, Window window) {
        Effect effect = batch.brush().effect();
        if (effect instanceof Sculpt && !onlyAdds(effect)) {
            heights.composeWithout(sculpted.samples(), window.lattice(shape), planes, window.count());
        }
        if (effect instanceof Sculpt.Clone || effect instanceof Sculpt.Terrace) {
            double cell = shape.cellMetres(0);
            Window source = effect instanceof Sculpt.Clone clone
                    ? window.moved(
                            (int) Math.round(clone.eastMetres() / cell), (int) Math.round(clone.southMetres() / cell))
                    : window;
            Objects.requireNonNull(batch.earlier()).heights().compose(source, planes, 2 * window.count());
        }
    }

    /** The layers that an effect changes in a window, in a fixed order, with what they hold there. */
    private Map<LayerId, float[]> editedLayers(Effect effect, HeightLayer sculpted, Window window) {
        Map<LayerId, float[]> edited = new TreeMap<>();
        if (effect.sharedKind().isPresent()) {
            for (LayerId id : layers.ids(effect.sharedKind().get())) {
                layers.get(id).read(shape, window).ifPresent(values -> edited.put(id, values));
            }
            effect.painted().ifPresent(id -> edited.computeIfAbsent(id, unpainted -> new float[window.count()]));
            return edited;
        }
        LayerId id = effect instanceof Deposit deposit ? deposit.layer() : sculpted.samples();
        id = effect instanceof Effect.Approach approach ? approach.layer() : id;
        edited.put(id, layers.get(id).read(shape, window).orElseGet(() -> new float[window.count()]));
        return edited;
    }

    @Override
    public void close() {
        owner.close();
    }
}
