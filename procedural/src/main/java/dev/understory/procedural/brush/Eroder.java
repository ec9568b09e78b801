package dev.understory.procedural.brush;

import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Simulates one dab of erosion. It works on a lattice that grows coarser with the brush, so a wide brush carves
 * valleys where a small one carves rills, at the same cost.
 */
final class Eroder implements AutoCloseable {
    /** Even, so that the result ends in the plane that it started in. */
    private static final int SLIDES = 16;

    private static final int SHOWERS = 3;

    /** The planes of shaders/erosion/ground.glsl. */
    private static final int PLANES = 6;

    private static final int CHANGE = 2;
    private static final int WATER = 5;

    private final Gpu gpu;
    private final WorldShape shape;
    private final HeightComposer heights;
    private final DabUniforms uniforms;
    private final GpuBuffer planes;

    Eroder(Gpu gpu, WorldShape shape, HeightComposer heights) {
        this.gpu = gpu;
        this.shape = shape;
        this.heights = heights;
        uniforms = new DabUniforms(gpu, shape);
        planes = new GpuBuffer(gpu);
    }

    /** What the dab adds to the layers. */
    List<Deposit> erode(Brush brush, Dab dab, @Nullable Earlier earlier) {
        int level = brush.coarseLevel(shape);
        WorldRect area = brush.areaOf(dab).widened(2 * shape.cellMetres(level));
        Window window = Window.covering(shape, level, area).padded();
        int count = window.count();
        uniforms.loadMask(brush, earlier, area);
        planes.reserve(4L * PLANES * count).fill(0, (long) PLANES * count, 0);
        heights.compose(window, planes, 0);
        Function<String, Program> shader =
                name -> uniforms.set(gpu.programs().get("erosion/" + name + ".comp"), brush, dab)
                        .ints("window", window.x(), window.z(), window.columns(), window.rows())
                        .ints("level", level)
                        .ints("lastSample", shape.lastSampleX(), shape.lastSampleZ());
        run(shader.apply("weigh"), window.columns(), window.rows());
        if (brush.effect() instanceof Sculpt.Thermal thermal) {
            Program slide =
                    shader.apply("slide").floats("restingSlope", Math.tan(Math.toRadians(thermal.angleDegrees())));
            IntStream.range(0, SLIDES)
                    .forEach(step -> run(slide.ints("side", step % 2), window.columns(), window.rows()));
        } else {
            for (int shower = 0; shower < SHOWERS; shower++) {
                // A drop for each square of three by three samples.
                run(shader.apply("rain").ints("shower", shower), window.columns() / 3, window.rows() / 3);
                run(shader.apply("settle").ints("side", 0), window.columns(), window.rows());
                run(shader.apply("settle").ints("side", 1), window.columns(), window.rows());
            }
        }
        HeightLayer layer = heights.terrain().layer(brush.layer());
        Deposit ground = new Deposit(
                layer.samples(), window, planes.readFloats((long) CHANGE * count, count), 1 / layer.factor(), 1e9);
        return brush.effect() instanceof Sculpt.Thermal
                ? List.of(ground)
                : List.of(ground, new Deposit(LayerId.FLOW, window, water(count), 1, 1));
    }

    /** Only where many drops have gathered does the ground stay moist. */
    private float[] water(int count) {
        int[] drops = planes.readInts((long) WATER * count, count);
        float[] moisture = new float[count];
        for (int i = 0; i < count; i++) {
            moisture[i] = Math.max(0, Math.min(0.12f, (drops[i] / 256f - 6) / 150));
        }
        return moisture;
    }

    private void run(Program program, int columns, int rows) {
        gpu.dispatch(program, columns, rows, Use.writes(0, planes), uniforms.maskUse());
    }

    @Override
    public void close() {
        uniforms.close();
        planes.close();
    }
}
