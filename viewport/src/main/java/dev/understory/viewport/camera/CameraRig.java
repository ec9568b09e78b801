package dev.understory.viewport.camera;

import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The moves of the editor's camera, each from one camera to the next. Angles are in radians. */
public final class CameraRig {
    private static final double STEEPEST = Math.toRadians(89);
    private static final double LEAST_CLEARANCE_METRES = 1.2;

    private static final int SEARCH_POINTS = 48;

    private CameraRig() {}

    /** A first view of a world: its highest ground from some way off, with the horizon behind. */
    public static Camera overview(Ground ground) {
        WorldShape shape = ground.shape();
        WorldPoint centre = shape.bounds().centre();
        Vector3d peak = new Vector3d(centre.x(), ground.heightAt(centre.x(), centre.z()), centre.z());
        for (int i = 0; i < SEARCH_POINTS * SEARCH_POINTS; i++) {
            double x = shape.widthMetres() * (0.1 + 0.8 * (i % SEARCH_POINTS) / SEARCH_POINTS);
            double z = shape.depthMetres() * (0.1 + 0.8 * Math.floorDiv(i, SEARCH_POINTS) / SEARCH_POINTS);
            peak = ground.heightAt(x, z) > peak.y ? new Vector3d(x, ground.heightAt(x, z), z) : peak;
        }
        double relief = Math.max(
                0, peak.y - Math.max(shape.seaLevelMetres(), ground.range().lowest()));
        double side = Math.max(shape.widthMetres(), shape.depthMetres());
        double distance = Math.min(0.5 * side, Math.max(relief < 20 ? 400 : 1200, 3.6 * relief));
        // From the side on which most of the world lies; for a peak in the middle, from the south.
        Vector3d eye = new Vector3d(centre.x() - peak.x, 0, centre.z() - peak.z + 0.2 * side + 0.001)
                .normalize(distance)
                .add(peak);
        eye.y = Math.max(peak.y - 0.3 * relief, ground.heightAt(eye.x, eye.z) + 0.12 * distance)
                + Math.max(0, 0.25 * distance - relief);
        return keepClear(Camera.lookingAt(eye, peak.sub(0, 0.75 * relief, 0)), ground);
    }

    /** Turns on the spot. */
    public static Camera look(Camera camera, double yawBy, double pitchBy) {
        return new Camera(camera.position(), camera.yaw() + yawBy, clampPitch(camera.pitch() + pitchBy));
    }

    /** Moves by metres to the right, up in the world, and along the view. */
    public static Camera fly(Camera camera, double right, double up, double forward) {
        return moved(camera, camera.right().mul(right).add(0, up, 0).fma(forward, camera.forward()));
    }

    /** Swings about a point, which keeps its place in the picture. */
    public static Camera orbit(Camera camera, Vector3dc pivot, double yawBy, double pitchBy) {
        Camera turned = look(camera, yawBy, pitchBy);
        Vector3d offset = new Vector3d(camera.position()).sub(pivot);
        Vector3d position = new Vector3d(pivot)
                .fma(offset.dot(camera.right()), turned.right())
                .fma(offset.dot(camera.up()), turned.up())
                .fma(offset.dot(camera.forward()), turned.forward());
        return new Camera(position, turned.yaw(), turned.pitch());
    }

    /** Slides so that {@code grabbed} follows the pointer, which moved by these shares of the picture's height. */
    public static Camera pan(Camera camera, Vector3dc grabbed, double right, double down) {
        double metres = 2
                * Camera.HALF_HEIGHT
                * new Vector3d(grabbed).sub(camera.position()).dot(camera.forward());
        return moved(camera, camera.right().mul(-right * metres).fma(down * metres, camera.up()));
    }

    /** Multiplies the distance to a point. */
    public static Camera zoom(Camera camera, Vector3dc target, double factor) {
        return moved(camera, new Vector3d(target).sub(camera.position()).mul(1 - factor));
    }

    /** Keeps the direction, and puts a sphere in the middle of the picture. */
    public static Camera focus(Camera camera, Vector3dc centre, double radiusMetres) {
        Camera tilted = new Camera(centre, camera.yaw(), Math.min(camera.pitch(), Math.toRadians(-20)));
        return moved(tilted, tilted.forward().mul(-1.5 * radiusMetres / Camera.HALF_HEIGHT));
    }

    /** The same, but it looks down as steeply as it must to stay well above a slope behind it, and so above its trees. */
    public static Camera focus(Camera camera, Vector3dc centre, double radiusMetres, Ground ground) {
        Camera focused = focus(camera, centre, radiusMetres);
        double wanted = Math.min(50, 0.4 * focused.position().distance(centre));
        while (focused.pitch() > Math.toRadians(-70)
                && focused.position().y()
                                - ground.heightAt(
                                        focused.position().x(),
                                        focused.position().z())
                        < wanted) {
            focused = focus(look(focused, 0, Math.toRadians(-3)), centre, radiusMetres);
        }
        return focused;
    }

    /** Goes to a place, keeping its direction and its height above the ground; but not so low that it lands in a tree. */
    public static Camera jump(Camera camera, WorldPoint to, Ground ground) {
        double sea = ground.shape().seaLevelMetres();
        Vector3dc from = camera.position();
        double above = Math.max(45, from.y() - Math.max(sea, ground.heightAt(from.x(), from.z())));
        return new Camera(
                new Vector3d(to.x(), Math.max(sea, ground.heightAt(to.x(), to.z())) + above, to.z()),
                camera.yaw(),
                camera.pitch());
    }

    /** Lifts the camera out of the ground and the sea, and keeps it within sight of the world. */
    public static Camera keepClear(Camera camera, Ground ground) {
        WorldShape shape = ground.shape();
        double room = 2000 + 2 * Math.max(shape.widthMetres(), shape.depthMetres());
        Vector3d position = new Vector3d(camera.position())
                .max(new Vector3d(-room))
                .min(new Vector3d(
                        shape.widthMetres() + room, ground.range().highest() + room, shape.depthMetres() + room));
        double floor = shape.contains(position.x, position.z)
                ? ground.heightAt(position.x, position.z)
                : shape.seaLevelMetres();
        position.y = Math.max(position.y, Math.max(floor, shape.seaLevelMetres()) + LEAST_CLEARANCE_METRES);
        return new Camera(position, camera.yaw(), camera.pitch());
    }

    private static Camera moved(Camera camera, Vector3d by) {
        return new Camera(by.add(camera.position()), camera.yaw(), camera.pitch());
    }

    private static double clampPitch(double pitch) {
        return Math.max(-STEEPEST, Math.min(STEEPEST, pitch));
    }
}
