package dev.understory.runtime.gpu;

import static org.lwjgl.glfw.GLFW.GLFW_CURSOR;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_DISABLED;
import static org.lwjgl.glfw.GLFW.GLFW_CURSOR_NORMAL;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_LEFT;
import static org.lwjgl.glfw.GLFW.GLFW_MOUSE_BUTTON_RIGHT;
import static org.lwjgl.glfw.GLFW.GLFW_PRESS;
import static org.lwjgl.glfw.GLFW.GLFW_STICKY_KEYS;
import static org.lwjgl.glfw.GLFW.GLFW_TRUE;
import static org.lwjgl.glfw.GLFW.glfwGetCursorPos;
import static org.lwjgl.glfw.GLFW.glfwGetFramebufferSize;
import static org.lwjgl.glfw.GLFW.glfwGetInputMode;
import static org.lwjgl.glfw.GLFW.glfwGetKey;
import static org.lwjgl.glfw.GLFW.glfwGetMouseButton;
import static org.lwjgl.glfw.GLFW.glfwSetInputMode;
import static org.lwjgl.glfw.GLFW.glfwSetWindowSize;
import static org.lwjgl.glfw.GLFW.glfwSetWindowTitle;
import static org.lwjgl.glfw.GLFW.glfwShowWindow;
import static org.lwjgl.glfw.GLFW.glfwSwapBuffers;
import static org.lwjgl.glfw.GLFW.glfwSwapInterval;
import static org.lwjgl.glfw.GLFW.glfwWindowShouldClose;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.device.WindowListener;
import dev.understory.runtime.device.WindowThread;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.jspecify.annotations.Nullable;

/** A window of the system's, with a context. {@link Gpu#openIn} takes it over. Only the thread that made it may use it. */
public final class GameWindow {
    private static final long MINIMISED_POLL_NANOS = 50_000_000;

    final GlfwContext context;
    private final FullScreen fullScreen;
    /** Made when first needed, so that no events pile up for a game that only asks which keys are down. */
    private @Nullable WindowInput input;

    /** The size that is drawn, in real pixels. */
    public record Size(int width, int height) {}

    public GameWindow(String title, Size size) {
        context = GlContext.explaining(() -> GlfwContext.create(Gpu.STRICT));
        fullScreen = new FullScreen(context.window);
        setTitle(title);
        WindowThread.run(() -> {
            glfwSetWindowSize(context.window, size.width, size.height);
            // A slow frame must not miss a short press.
            glfwSetInputMode(context.window, GLFW_STICKY_KEYS, GLFW_TRUE);
            glfwShowWindow(context.window);
        });
        glfwSwapInterval(1);
    }

    public void setTitle(String title) {
        WindowThread.run(() -> glfwSetWindowTitle(context.window, title));
    }

    /** Says whether the window should stay open, and waits while it is minimised. */
    public boolean poll() {

        // A minimised window has no size, and nothing to draw.
        while (!glfwWindowShouldClose(context.window) && (size().width == 0 || size().height == 0)) {
            LockSupport.parkNanos(MINIMISED_POLL_NANOS);
        }
        return !glfwWindowShouldClose(context.window);
    }

    public Size size() {
        int[] width = new int[1];
        int[] height = new int[1];
        WindowThread.run(() -> glfwGetFramebufferSize(context.window, width, height));
        return new Size(width[0], height[0]);
    }

    /** {@code key} is one of GLFW's. */
    public boolean isDown(int key) {
        return WindowThread.call(() -> glfwGetKey(context.window, key)) == GLFW_PRESS;
    }

    /** Where the pointer is while a button is held. It is then hidden, and no edge stops it. */
    public Optional<Vector2dc> drag() {
        return WindowThread.call(this::readDrag);
    }

    private Optional<Vector2dc> readDrag() {
        boolean isHeld = glfwGetMouseButton(context.window, GLFW_MOUSE_BUTTON_LEFT) == GLFW_PRESS
                || glfwGetMouseButton(context.window, GLFW_MOUSE_BUTTON_RIGHT) == GLFW_PRESS;
        int mode = isHeld ? GLFW_CURSOR_DISABLED : GLFW_CURSOR_NORMAL;
        if (glfwGetInputMode(context.window, GLFW_CURSOR) != mode) {
            glfwSetInputMode(context.window, GLFW_CURSOR, mode);
        }
        double[] x = new double[1];
        double[] y = new double[1];
        glfwGetCursorPos(context.window, x, y);
        return isHeld ? Optional.of(new Vector2d(x[0], y[0])) : Optional.empty();
    }

    /** Tells of all that has happened since the last call. */
    @Internal
    public void drainEvents(WindowListener listener) {
        input().drain(listener);
    }

    /** A captured pointer is hidden, and no edge stops it. Other windows have it back while they have the focus. */
    @Internal
    public void capturePointer(boolean captures) {
        WindowInput own = input();
        WindowThread.run(() -> own.capture(captures));
    }

    public void setFullScreen(boolean isOn) {
        WindowThread.run(() -> fullScreen.set(isOn));
    }

    private WindowInput input() {
        if (input == null) {
            input = WindowThread.call(() -> new WindowInput(context.window));
        }
        return input;
    }

    /** Shows a picture of the window's size. */
    public void show(Gpu gpu, GpuTexture picture) {
        gpu.use(Use.target(picture));
        try (Framebuffer source = new Framebuffer(picture)) {
            source.copyToWindow(picture.width(), picture.height());
        }
        glfwSwapBuffers(context.window);
    }
}
