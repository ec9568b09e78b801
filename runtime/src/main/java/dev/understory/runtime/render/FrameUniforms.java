package dev.understory.runtime.render;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldShape;
import org.joml.Vector2d;
import org.joml.Vector3dc;

/** Lays out the block of shaders/common/frame.glsl. */
final class FrameUniforms {
    private FrameUniforms() {}

    static int[] of(Scene scene) {
        Frame frame = scene.frame();
        Camera camera = frame.camera();
        WorldShape shape = scene.ground().shape();
        double cell = shape.cellMetres(0);
        Vector3dc eye = scene.eye();
        int sampleX = (int) Math.floor(eye.x() / cell);
        int sampleZ = (int) Math.floor(eye.z() / cell);
        Wind wind = scene.ambience().wind();
        Vector2d jitter = scene.jitter();
        return new Words()
                .vector(camera.right().mul(Camera.HALF_HEIGHT * frame.aspect()), jitter.x)
                .vector(camera.up().mul(-Camera.HALF_HEIGHT), jitter.y)
                .vector(camera.forward(), Camera.NEAR_METRES)
                .vector(eye, scene.ranges().clearance())
                .vector(frame.environment().sunDirection(), shape.seaLevelMetres())
                .vector(
                        frame.environment().lightDirection(),
                        frame.shows(Feature.HAZE) ? frame.environment().weather().haze : 0)
                .ints(sampleX, sampleZ, shape.lastSampleX(), shape.lastSampleZ())
                .floats(eye.x() - sampleX * cell, eye.z() - sampleZ * cell, frame.width(), frame.height())
                .floats(cell, frame.shows(Feature.CLOUDS) ? 1 : 0)
                .ints(shape.cellsPerTile(), scene.sample())
                .floats(frame.seconds(), wind.metresPerSecond(), wind.gusts(), 1 / wind.gustMetres())
                .floats(wind.way().x, wind.way().y, 0, 0)
                .toArray();
    }
}
