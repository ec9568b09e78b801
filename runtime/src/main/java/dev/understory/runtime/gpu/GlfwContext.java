package dev.understory.runtime.gpu;

import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_ROBUSTNESS;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MAJOR;
import static org.lwjgl.glfw.GLFW.GLFW_CONTEXT_VERSION_MINOR;
import static org.lwjgl.glfw.GLFW.GLFW_FALSE;
import static org.lwjgl.glfw.GLFW.GLFW_LOSE_CONTEXT_ON_RESET;
import static org.lwjgl.glfw.GLFW.GLFW_NO_ROBUSTNESS;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_CORE_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_DEBUG_CONTEXT;
import static org.lwjgl.glfw.GLFW.GLFW_OPENGL_PROFILE;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.GLFW_VISIBLE;
import static org.lwjgl.glfw.GLFW.glfwCreateWindow;
import static org.lwjgl.glfw.GLFW.glfwDestroyWindow;
import static org.lwjgl.glfw.GLFW.glfwMakeContextCurrent;
import static org.lwjgl.glfw.GLFW.glfwWindowHint;

import dev.understory.runtime.device.WindowThread;
import org.lwjgl.glfw.Callbacks;

/** A context that belongs to a window, which starts hidden. */
final class GlfwContext implements GlContext {
    final long window;

    private GlfwContext(long window) {
        this.window = window;
    }

    static GlfwContext create(boolean debug) {
        if (!WindowThread.startGlfw()) {
            throw new GpuUnavailableException("GLFW found no display");
        }
        long window = WindowThread.call(() -> createWindow(debug));
        glfwMakeContextCurrent(window);
        return new GlfwContext(window);
    }

    private static long createWindow(boolean debug) {
        glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        glfwWindowHint(GLFW_OPENGL_DEBUG_CONTEXT, debug ? GLFW_TRUE : GLFW_FALSE);
        glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, GLFW_LOSE_CONTEXT_ON_RESET);
        long window = glfwCreateWindow(16, 16, "Understory", 0, 0);
        if (window == 0) {
            // Not every driver can tell of a reset.
            glfwWindowHint(GLFW_CONTEXT_ROBUSTNESS, GLFW_NO_ROBUSTNESS);
            window = glfwCreateWindow(16, 16, "Understory", 0, 0);
        }
        if (window == 0) {
            throw new GpuUnavailableException("the driver offers only an older version");
        }
        return window;
    }

    @Override
    public void close() {
        glfwMakeContextCurrent(0);
        WindowThread.run(() -> {
            Callbacks.glfwFreeCallbacks(window);
            glfwDestroyWindow(window);
        });
    }
}
