package dev.understory.runtime.gpu;

import java.util.function.Supplier;
import org.lwjgl.system.Platform;

/** An OpenGL 4.5 core context, current on the thread that opened it. */
interface GlContext extends AutoCloseable {
    /** Opens EGL on Linux and a hidden GLFW window elsewhere, unless UNDERSTORY_CONTEXT names one. */
    static GlContext open(boolean debug) {
        String usual = Platform.get() == Platform.WINDOWS ? "glfw" : "egl";
        String kind = System.getenv().getOrDefault("UNDERSTORY_CONTEXT", usual);
        return explaining(() -> switch (kind) {
            case "egl" -> EglContext.create(debug);
            case "glfw" -> GlfwContext.create(debug);
            default -> throw new GpuUnavailableException("UNDERSTORY_CONTEXT is '" + kind + "', not egl or glfw");
        });
    }

    /** Turns the ways in which opening can fail into a {@link GpuUnavailableException}. */
    static <T extends GlContext> T explaining(Supplier<T> opening) {
        if (Platform.get() == Platform.MACOSX) {
            throw new GpuUnavailableException("macOS stops at OpenGL 4.1, which has no compute shaders");
        }
        try {
            return opening.get();
        } catch (LinkageError | IllegalStateException e) {
            Throwable cause = e.getCause() == null ? e : e.getCause();
            throw new GpuUnavailableException("its libraries did not load (" + cause.getMessage() + ")");
        }
    }

    /** What the user should know of how its device was chosen; empty if nothing. */
    default String note() {
        return "";
    }

    @Override
    void close();
}
