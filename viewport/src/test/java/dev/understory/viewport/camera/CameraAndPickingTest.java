package dev.understory.viewport.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldShape;
import dev.understory.viewport.picking.Ray;
import java.util.Map;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;

class CameraAndPickingTest {
    private static final Camera CAMERA = Camera.lookingAt(new Vector3d(20, 90, 190), new Vector3d(110, 20, 90));

    /** A plane that rises to the east, with a ridge across it at z = 100. */
    private static Ground ground() {
        float[] heights = new float[257 * 257];
        for (int i = 0; i < heights.length; i++) {
            heights[i] = (i % 257) * 0.78125f * 0.2f
                    + Math.max(0, 30 - 2 * Math.abs(Math.floorDiv(i, 257) * 0.78125f - 100));
        }
        TileKey key = new TileKey(0, 0, 0);
        return new Ground(
                WorldShape.square(200),
                Map.of(key, new Tile(key, 256, heights, new int[0], new int[0], Instances.NONE)));
    }

    /** Where a point shows, from 0 to 1 each way. */
    private static Vector2d onScreen(Camera camera, Vector3dc point) {
        Vector3f clip =
                camera.clipFromEye(2).transformProject(new Vector3f().set(new Vector3d(point).sub(camera.position())));
        return new Vector2d(clip.x / 2 + 0.5, clip.y / 2 + 0.5);
    }

    @Test
    void aRayThroughAPointsPixelHitsThatPoint() {
        Vector3d point = new Vector3d(70, 14, 140);
        Vector2d pixel = onScreen(CAMERA, point);
        assertThat(Ray.through(CAMERA, pixel.x, pixel.y, 2)
                        .hit(ground())
                        .orElseThrow()
                        .distance(point))
                .isLessThan(0.01);
    }

    @Test
    void aRayStopsAtTheFirstRidgeAndMissesTheSky() {
        Vector3d eye = new Vector3d(50, 30, 400);
        assertThat(new Ray(eye, new Vector3d(0, 0, -1)).hit(ground()).orElseThrow().z)
                .isCloseTo(105, within(0.01));
        assertThat(new Ray(eye, new Vector3d(0, 0.6, -0.8)).hit(ground())).isEmpty();
    }

    @Test
    void orbitingAndZoomingKeepThePivotUnderThePointerAndPanningMovesItAlong() {
        Vector3d pivot = new Vector3d(70, 14, 140);
        Vector2d pixel = onScreen(CAMERA, pivot);
        Camera orbited = CameraRig.orbit(CAMERA, pivot, 1.1, -0.3);
        assertThat(orbited.position().distance(CAMERA.position())).isGreaterThan(50);
        assertThat(onScreen(orbited, pivot).distance(pixel)).isLessThan(1e-5);
        Camera zoomed = CameraRig.zoom(CAMERA, pivot, 0.5);
        assertThat(zoomed.position().distance(pivot))
                .isCloseTo(CAMERA.position().distance(pivot) / 2, within(1e-9));
        assertThat(onScreen(zoomed, pivot).distance(pixel)).isLessThan(1e-5);
        assertThat(onScreen(CameraRig.pan(CAMERA, pivot, 0.2, 0.1), pivot).distance(pixel.x + 0.1, pixel.y + 0.1))
                .isLessThan(1e-5);
        assertThat(onScreen(CameraRig.focus(CAMERA, pivot, 10), pivot).distance(0.5, 0.5))
                .isLessThan(1e-5);
    }

    @Test
    void theCameraStaysOutOfTheGround() {
        assertThat(CameraRig.keepClear(new Camera(new Vector3d(50, 0, 100), 0, 0), ground())
                        .position()
                        .y())
                .isCloseTo(41.2, within(1e-3));
    }
}
