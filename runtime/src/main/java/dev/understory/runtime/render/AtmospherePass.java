package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Use;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out the sky's colours, the sunlight and the exposure, whenever the sun has moved. */
final class AtmospherePass implements Pass, AutoCloseable {
    private static final int WIDTH = 64;
    private static final int HEIGHT = 64;

    final GpuTexture sky;

    /** The block of shaders/sky/daylight.glsl. */
    final GpuBuffer daylight;

    private @Nullable Environment computed;

    AtmospherePass(Gpu gpu) {
        sky = GpuTexture.plane(gpu, Format.RGBA16F, WIDTH, HEIGHT, 1).smooth();
        daylight = new GpuBuffer(gpu).reserve(128);
    }

    void forget() {
        computed = null;
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !scene.frame().environment().equals(computed);
    }

    @Override
    public List<Use> uses(Scene scene) {
        return List.of(Use.writesImage(0, sky));
    }

    @Override
    public void run(Scene scene) {
        Gpu gpu = scene.gpu();
        gpu.dispatch(gpu.programs().get("sky/scatter.comp"), WIDTH, HEIGHT);
        gpu.dispatch(gpu.programs().get("sky/daylight.comp"), 1, 1, Use.sampled(4, sky), Use.writes(0, daylight));
        computed = scene.frame().environment();
    }

    @Override
    public void close() {
        sky.close();
        daylight.close();
    }
}
