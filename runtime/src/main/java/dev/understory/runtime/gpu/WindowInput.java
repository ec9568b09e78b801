package dev.understory.runtime.gpu;

import dev.understory.runtime.device.WindowListener;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;
import org.lwjgl.glfw.GLFW;

/** Queues a window's events for the game's thread, and captures its pointer. All but {@link #drain} runs on the {@link WindowThread}. */
final class WindowInput {
    private final long window;
    private final Queue<Consumer<WindowListener>> events = new ConcurrentLinkedQueue<>();
    private boolean isCaptured;
    /** Null after anything that makes the pointer jump. */
    private @Nullable Vector2d last;

    WindowInput(long window) {
        this.window = window;
        GLFW.glfwSetKeyCallback(
                window,
                (source, key, scancode, action, modifiers) ->
                        button(key, Objects.requireNonNullElse(GLFW.glfwGetKeyName(key, scancode), ""), action));
        GLFW.glfwSetMouseButtonCallback(window, (source, button, action, modifiers) -> button(button, "", action));
        GLFW.glfwSetCursorPosCallback(window, (source, x, y) -> pointer(x, y));
        GLFW.glfwSetWindowSizeCallback(window, (source, width, height) -> last = null);
        GLFW.glfwSetWindowFocusCallback(window, (source, hasFocus) -> {
            last = null;
            events.add(listener -> listener.focused(hasFocus));
        });
    }

    private void button(int code, String printed, int action) {
        if (action == GLFW.GLFW_RELEASE) {
            events.add(listener -> listener.released(code, printed));
        } else {
            events.add(listener -> listener.pressed(code, printed, action == GLFW.GLFW_REPEAT));
        }
    }

    private void pointer(double x, double y) {
        Vector2d from = last;
        last = new Vector2d(x, y);
        if (!isCaptured) {
            double scale = pixelsPerUnit();
            events.add(listener -> listener.pointed(x * scale, y * scale));
        } else if (from != null) {
            events.add(listener -> listener.moved(x - from.x, y - from.y));
        }
    }

    private double pixelsPerUnit() {
        int[] units = new int[1];
        int[] pixels = new int[1];
        GLFW.glfwGetWindowSize(window, units, null);
        GLFW.glfwGetFramebufferSize(window, pixels, null);
        return pixels[0] / (double) Math.max(1, units[0]);
    }

    void capture(boolean captures) {
        isCaptured = captures;
        last = null;
        GLFW.glfwSetInputMode(window, GLFW.GLFW_CURSOR, captures ? GLFW.GLFW_CURSOR_DISABLED : GLFW.GLFW_CURSOR_NORMAL);
        if (GLFW.glfwRawMouseMotionSupported()) {
            GLFW.glfwSetInputMode(window, GLFW.GLFW_RAW_MOUSE_MOTION, captures ? GLFW.GLFW_TRUE : GLFW.GLFW_FALSE);
        }
    }

    void drain(WindowListener listener) {
        for (Consumer<WindowListener> event = events.poll(); event != null; event = events.poll()) {
            event.accept(listener);
        }
    }
}
