package dev.understory.runtime.device;

import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM;
import static org.lwjgl.glfw.GLFW.GLFW_PLATFORM_X11;
import static org.lwjgl.glfw.GLFW.glfwInit;
import static org.lwjgl.glfw.GLFW.glfwInitHint;
import static org.lwjgl.glfw.GLFW.glfwPostEmptyEvent;
import static org.lwjgl.glfw.GLFW.glfwWaitEventsTimeout;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.lwjgl.system.Platform;

/**
 * The one thread that makes GLFW's windows and answers the system's messages to them. Windows holds up other programs while
 * any window, even a hidden one, leaves its messages unanswered.
 */
public final class WindowThread {
    private static final BlockingQueue<Runnable> TASKS = new LinkedBlockingQueue<>();
    private static final AtomicBoolean IS_SERVED = new AtomicBoolean();
    private static volatile boolean hasGlfw;

    private WindowThread() {}

    /** Makes the caller that thread, and runs the program on another. GLFW wants the main thread, so call it from there. */
    public static <T> T serve(Supplier<T> program) {
        if (!IS_SERVED.compareAndSet(false, true)) {
            return program.get();
        }
        CompletableFuture<T> result = CompletableFuture.supplyAsync(
                program,
                work -> new Thread(
                                () -> {
                                    work.run();
                                    post(() -> {});
                                },
                                "program")
                        .start());
        try {
            pump(result::isDone);
        } finally {
            IS_SERVED.set(false);
        }
        return join(result);
    }

    /** Runs work there and waits for it. A program that never called {@link #serve} gets a thread for the purpose. */
    public static <T> T call(Supplier<T> work) {
        if (IS_SERVED.compareAndSet(false, true)) {
            Thread thread = new Thread(() -> pump(() -> false), "windows");
            thread.setDaemon(true);
            thread.start();
        }
        return join(CompletableFuture.supplyAsync(work, WindowThread::post));
    }

    public static void run(Runnable work) {
        call(() -> {
            work.run();
            return true;
        });
    }

    /** Says whether there is a display. Messages are answered from then on. */
    public static boolean startGlfw() {
        return call(() -> {
            if (Platform.get() == Platform.LINUX && System.getenv("WAYLAND_DISPLAY") == null) {
                // Or GLFW tries Wayland first, which complains on standard error.
                glfwInitHint(GLFW_PLATFORM, GLFW_PLATFORM_X11);
            }
            hasGlfw = glfwInit();
            return hasGlfw;
        });
    }

    private static void post(Runnable task) {
        TASKS.add(task);
        if (hasGlfw) {
            glfwPostEmptyEvent();
        }
    }

    private static void pump(BooleanSupplier isOver) {
        try {
            while (!isOver.getAsBoolean()) {
                Runnable task = hasGlfw ? TASKS.poll() : TASKS.take();
                if (task == null) {
                    glfwWaitEventsTimeout(1);
                } else {
                    task.run();
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static <T> T join(CompletableFuture<T> result) {
        try {
            return result.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
