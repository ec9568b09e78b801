package dev.understory.runtime.player;

import static org.lwjgl.glfw.GLFW.GLFW_KEY_1;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_2;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_3;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_4;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_A;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_C;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_D;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_E;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_F;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_LEFT_SHIFT;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_R;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_S;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_SPACE;
import static org.lwjgl.glfw.GLFW.GLFW_KEY_W;

import dev.understory.runtime.figure.Controls;
import dev.understory.runtime.game.Input;
import dev.understory.runtime.gpu.GameWindow;
import java.util.Optional;
import org.joml.Vector2d;
import org.joml.Vector2dc;

/** Reads the window's keys and mouse. */
final class Keys {
    static final String HELP =
            "W A S D walk, Shift runs, C crouches, Space jumps, E uses, F strikes, R gets unstuck, drag looks, Esc quits";

    private static final double RADIANS_PER_PIXEL = 0.003;

    private final GameWindow window;
    private Controls controls;
    private Optional<Vector2dc> pointer = Optional.empty();

    Keys(GameWindow window, double yaw) {
        this.window = window;
        controls = Controls.looking(yaw);
    }

    Controls read() {
        Optional<Vector2dc> before = pointer;
        pointer = window.drag();
        Vector2d turn = before.flatMap(from -> pointer.map(to -> to.sub(from, new Vector2d())))
                .orElseGet(Vector2d::new)
                .mul(RADIANS_PER_PIXEL);
        controls = controls.turned(turn.x, -turn.y)
                .pressing(
                        axis(GLFW_KEY_W, GLFW_KEY_S),
                        axis(GLFW_KEY_D, GLFW_KEY_A),
                        button -> window.isDown(keyOf(button)));
        return controls;
    }

    private static int keyOf(Input.Button button) {
        return switch (button) {
            case RUN -> GLFW_KEY_LEFT_SHIFT;
            case CROUCH -> GLFW_KEY_C;
            case JUMP -> GLFW_KEY_SPACE;
            case ATTACK -> GLFW_KEY_F;
            case USE -> GLFW_KEY_E;
            case CHOOSE_1 -> GLFW_KEY_1;
            case CHOOSE_2 -> GLFW_KEY_2;
            case CHOOSE_3 -> GLFW_KEY_3;
            case CHOOSE_4 -> GLFW_KEY_4;
            case RESCUE -> GLFW_KEY_R;
            case CALL -> org.lwjgl.glfw.GLFW.GLFW_KEY_H;
        };
    }

    private double axis(int positive, int negative) {
        return (window.isDown(positive) ? 1 : 0) - (window.isDown(negative) ? 1 : 0);
    }
}
