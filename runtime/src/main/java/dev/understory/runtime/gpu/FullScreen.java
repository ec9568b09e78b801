package dev.understory.runtime.gpu;

import org.lwjgl.PointerBuffer;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWVidMode;

/** Gives a window the whole of its monitor, in the mode that the monitor has, and puts it back. It runs on the {@link WindowThread}. */
final class FullScreen {
    private final long window;
    private final int[] left = new int[1];
    private final int[] top = new int[1];
    private final int[] width = new int[1];
    private final int[] height = new int[1];

    FullScreen(long window) {
        this.window = window;
    }

    void set(boolean isOn) {
        if (isOn == (GLFW.glfwGetWindowMonitor(window) != 0)) {
            return;
        }
        if (!isOn) {
            GLFW.glfwSetWindowMonitor(window, 0, left[0], top[0], width[0], height[0], GLFW.GLFW_DONT_CARE);
            return;
        }
        GLFW.glfwGetWindowPos(window, left, top);
        GLFW.glfwGetWindowSize(window, width, height);
        long monitor = monitorAt(left[0] + width[0] / 2, top[0] + height[0] / 2);
        GLFWVidMode mode = monitor == 0 ? null : GLFW.glfwGetVideoMode(monitor);
        if (mode != null) {
            GLFW.glfwSetWindowMonitor(window, monitor, 0, 0, mode.width(), mode.height(), mode.refreshRate());
        }
    }

    private static long monitorAt(int x, int y) {
        PointerBuffer monitors = GLFW.glfwGetMonitors();
        int[] monitorLeft = new int[1];
        int[] monitorTop = new int[1];
        while (monitors != null && monitors.hasRemaining()) {
            long monitor = monitors.get();
            GLFWVidMode mode = GLFW.glfwGetVideoMode(monitor);
            GLFW.glfwGetMonitorPos(monitor, monitorLeft, monitorTop);
            int across = x - monitorLeft[0];
            int down = y - monitorTop[0];
            if (mode != null && across >= 0 && across < mode.width() && down >= 0 && down < mode.height()) {
                return monitor;
            }
        }
        return GLFW.glfwGetPrimaryMonitor();
    }
}
