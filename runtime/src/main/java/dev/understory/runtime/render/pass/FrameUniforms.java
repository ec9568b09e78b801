package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldShape;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** Lays out the block of shaders/common/frame.glsl. */
public final class FrameUniforms {
    /** Also in shaders/sky/cover.glsl. */
    private static final double CLOUD_REPEAT_METRES = 16_000;

    private FrameUniforms() {}

    public static int[] of(Scene scene) {
        Frame frame = scene.frame();
        Camera camera = frame.camera();
        WorldShape shape = scene.ground().shape();
        double cell = shape.cellMetres(0);
        Vector3dc eye = scene.eye();
        int sampleX = (int) Math.floor(eye.x() / cell);
        int sampleZ = (int) Math.floor(eye.z() / cell);
        Wind wind = scene.ambience().wind();
        Vector2d jitter = scene.jitter();
        Environment environment = frame.environment();
        Environment.Coating lying = scene.lying();
        // The wind is stronger up there.
        Vector2d cloudShift = new Vector2d(eye.x(), eye.z())
                .fma(-(4 + 2 * wind.metresPerSecond()) * frame.seconds(), wind.way())
                .div(CLOUD_REPEAT_METRES);
        return new Words()
                .vector(camera.right().mul(frame.lens().halfHeight() * frame.aspect()), jitter.x)
                .vector(camera.up().mul(-frame.lens().halfHeight()), jitter.y)
                .vector(camera.forward(), Camera.NEAR_METRES)
                .vector(eye, scene.ranges().clearance())
                .vector(environment.sunDirection(), shape.seaLevelMetres())
                .vector(environment.lightDirection(), frame.shows(Feature.HAZE) ? 1 : 0)
                .ints(sampleX, sampleZ, shape.lastSampleX(), shape.lastSampleZ())
                .floats(eye.x() - sampleX * cell, eye.z() - sampleZ * cell, frame.width(), frame.height())
                .floats(cell, scene.cloudCover())
                .ints(shape.cellsPerTile(), scene.noise())
                .floats(frame.seconds(), wind.metresPerSecond(), wind.gusts(), 1 / wind.gustMetres())
                .floats(wind.way().x, wind.way().y, cloudShift.x % 1, cloudShift.y % 1)
                .vector(
                        environment.almanac().moon(),
                        Math.pow(environment.almanac().moonPhase(), 2))
                .floats(
                        lying.wetness(),
                        lying.snow(),
                        lying.dust(),
                        environment.weather() == Environment.Weather.RAIN ? 1 : 0)
                .floats(cloudBase(scene.ground()), frame.view() == ViewMode.WHITE_SKY ? 1 : 0, 0, 0)
                .toArray();
    }

    /** Above the peaks, in steps, so that sculpting one does not move every shadow. */
    private static double cloudBase(Ground ground) {
        return Math.max(
                ground.shape().seaLevelMetres() + 1500,
                500 * Math.ceil(ground.rootRange().highest() / 500 + 0.6));
    }
}
