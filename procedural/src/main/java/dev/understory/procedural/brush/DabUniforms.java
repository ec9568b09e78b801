package dev.understory.procedural.brush;

import dev.understory.procedural.layer.Window;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import org.jspecify.annotations.Nullable;

/** Sets what shaders/brushes/falloff.glsl reads: a dab's place, its shape and its mask. */
final class DabUniforms implements AutoCloseable {
    private final WorldShape shape;
    private final GpuBuffer mask;
    private Window maskWindow = new Window(0, 0, 0, 1, 1);

    DabUniforms(Gpu gpu, WorldShape shape) {
        this.shape = shape;
        mask = new GpuBuffer(gpu);
    }

    /** Evaluates the brush's mask over an area. With none, a single sample of 1 stands for everywhere. */
    void loadMask(Brush brush, @Nullable Earlier earlier, WorldRect area) {
        if (earlier == null || brush.mask() == null) {
            maskWindow = new Window(0, 0, 0, 1, 1);
            mask.set(new float[] {1});
        } else {
            maskWindow = Window.covering(shape, brush.coarseLevel(shape), area);
            mask.set(earlier.mask(maskWindow));
        }
    }

    Use maskUse() {
        return Use.reads(1, mask);
    }

    Program set(Program program, Brush brush, Dab dab) {
        double cell = shape.cellMetres(0);
        double x = dab.centre().x() / cell;
        double z = dab.centre().z() / cell;
        WorldPoint end = brush.effect() instanceof Sculpt.Ramp ramp ? ramp.end() : dab.centre();
        return program.ints("centreSample", (int) Math.floor(x), (int) Math.floor(z))
                .floats("centreFraction", x - Math.floor(x), z - Math.floor(z))
                .floats("toEnd", end.x() / cell - x, end.z() / cell - z)
                .floats("radiusSamples", brush.radiusMetres() / cell)
                .floats("cellMetres", cell)
                .floats("amount", brush.strength() * dab.seconds())
                .ints("dabIndex", dab.index())
                .ints("falloffShape", brush.falloff().index())
                .ints("maskWindow", maskWindow.x(), maskWindow.z(), maskWindow.columns(), maskWindow.rows())
                .ints("maskLevel", maskWindow.level());
    }

    @Override
    public void close() {
        mask.close();
    }
}
