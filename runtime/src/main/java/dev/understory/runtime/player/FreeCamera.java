package dev.understory.runtime.player;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_Q;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import dev.understory.runtime.gpu.GameWindow;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;

/** Flies with W, A, S, D, Q and E, faster with Shift, and looks while a mouse button is held. */
final class FreeCamera {
    private static final double RADIANS_PER_PIXEL = 0.003;
    private static final double STEEPEST = Math.toRadians(89);
    private static final double EYE_METRES = 1.7;

    private final GameWindow window;
    private Camera camera;
    private Optional<Vector2dc> pointer = Optional.empty();

    FreeCamera(GameWindow window, Camera start) {
        this.window = window;
        camera = start;
    }

    Camera moved(double seconds, Ground ground) {
        Optional<Vector2dc> before = pointer;
        pointer = window.drag();
        Vector2d turn = before.flatMap(from -> pointer.map(to -> to.sub(from, new Vector2d())))
                .orElseGet(Vector2d::new)
                .mul(RADIANS_PER_PIXEL);
        double speed = (10 + 0.8 * ground.clearance(camera.position())) * (window.isDown(GLFW_KEY_LEFT_SHIFT) ? 4 : 1);
        Vector3d eye = camera.right()
                .mul(axis(GLFW_KEY_D, GLFW_KEY_A))
                .add(0, axis(GLFW_KEY_E, GLFW_KEY_Q), 0)
                .fma(axis(GLFW_KEY_W, GLFW_KEY_S), camera.forward())
                .mul(speed * seconds)
                .add(camera.position());
        double room =
                2000 + 2 * Math.max(ground.shape().widthMetres(), ground.shape().depthMetres());
        eye.max(new Vector3d(-room))
                .min(new Vector3d(room, room + ground.range().highest(), room));
        eye.y = Math.max(
                eye.y, Math.max(ground.heightAt(eye.x, eye.z), ground.shape().seaLevelMetres()) + EYE_METRES);
        camera = new Camera(
                eye, camera.yaw() + turn.x, Math.max(-STEEPEST, Math.min(STEEPEST, camera.pitch() - turn.y)));
        return camera;
    }

    private double axis(int positive, int negative) {
        return (window.isDown(positive) ? 1 : 0) - (window.isDown(negative) ? 1 : 0);
    }
}
