package dev.understory.runtime.render.sky;

import dev.understory.runtime.gpu.Format;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.GpuBuffer;
import dev.understory.runtime.gpu.GpuTexture;
import dev.understory.runtime.gpu.Owner;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.render.pass.DetailTextures;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import dev.understory.runtime.world.Environment;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Works out the sky's colours, the sunlight and the exposure, whenever the hour or the weather has changed. */
public final class AtmospherePass implements Pass, AutoCloseable {
    private static final int TABLE_SIDE = 96;
    private static final int CUBE_SIDE = 16;
    private static final int BILLOWS_SIDE = 32;

    /** The block of shaders/sky/daylight.glsl. */
    public final GpuBuffer daylight;

    private record Conditions(Environment environment, double cloudCover, Environment.Coating lying, boolean isWhite) {
        static Conditions of(Scene scene) {
            Frame frame = scene.frame();
            return new Conditions(
                    frame.environment(), scene.cloudCover(), scene.lying(), frame.view() == ViewMode.WHITE_SKY);
        }
    }

    private final Owner owner = new Owner();
    private final DetailTextures details;
    private final GpuTexture transmittances;
    private final GpuTexture laterBounces;
    private final GpuTexture billows;
    private final GpuTexture table;
    private final GpuTexture cube;
    private @Nullable Conditions computed;
    private long version;

    public AtmospherePass(Gpu gpu, DetailTextures details) {
        this.details = details;
        transmittances =
                owner.own(GpuTexture.plane(gpu, Format.RGBA16F, 128, 32, 1).smooth());
        laterBounces =
                owner.own(GpuTexture.plane(gpu, Format.RGBA16F, 32, 16, 1).smooth());
        billows = owner.own(GpuTexture.volume(gpu, Format.RGBA8, BILLOWS_SIDE, BILLOWS_SIDE)
                .smooth()
                .repeating());
        table = owner.own(
                GpuTexture.plane(gpu, Format.RGBA16F, TABLE_SIDE, TABLE_SIDE, 1).smooth());
        cube = owner.own(GpuTexture.cubes(gpu, Format.RGBA16F, CUBE_SIDE, 1).smooth());
        daylight = owner.own(new GpuBuffer(gpu).set(new float[32]));
    }

    public void forget() {
        computed = null;
    }

    /** Changes whenever the light does. */
    public long version() {
        return version;
    }

    /** What shaders need for the sky's colours and the clouds' shadows. */
    public Stream<Use> reads() {
        return Stream.of(
                Use.uniforms(1, daylight), Use.sampled(4, table), Use.sampled(5, details.fluids), Use.sampled(9, cube));
    }

    /** What they need beside that to march through clouds. */
    Stream<Use> cloudReads() {
        return Stream.of(Use.sampled(6, transmittances), Use.sampled(8, billows));
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !Conditions.of(scene).equals(computed);
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Stream.of(Use.sampled(5, details.fluids));
    }

    @Override
    public void run(Scene scene) {
        Gpu gpu = scene.gpu();
        Use throughAir = Use.sampled(6, transmittances);
        if (computed == null) {
            fill(gpu, "sky/transmittance.comp", transmittances, 1);
            fill(gpu, "sky/bounces.comp", laterBounces, 1, throughAir);
            fill(gpu, "sky/cloud_noise.comp", billows, BILLOWS_SIDE);
        }
        fill(gpu, "sky/scatter.comp", table, 1, throughAir, Use.sampled(7, laterBounces));
        fill(gpu, "sky/cube.comp", cube, 6, Use.sampled(4, table), Use.sampled(8, billows));
        gpu.dispatch(gpu.programs().get("sky/daylight.comp"), 1, 1, Use.sampled(9, cube), Use.writes(0, daylight));
        computed = Conditions.of(scene);
        version++;
    }

    private static void fill(Gpu gpu, String shader, GpuTexture target, int layers, Use... reads) {
        gpu.use(reads);
        gpu.dispatch(gpu.programs().get(shader), target.width(), target.height() * layers, Use.writesImage(0, target));
    }

    @Override
    public void close() {
        owner.close();
    }
}
