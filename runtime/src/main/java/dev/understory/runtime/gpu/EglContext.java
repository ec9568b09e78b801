package dev.understory.runtime.gpu;

import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;

/** A context with no surface, which needs no display. */
final class EglContext implements GlContext {
    private static final int PLATFORM_SURFACELESS = 0x31DD;

    private final long display;
    private final long context;

    private EglContext(long display, long context) {
        this.display = display;
        this.context = context;
    }

    static EglContext create(boolean debug) {
        Configuration.OPENGL_CONTEXT_API.set("EGL");
        long display = openDisplay();
        EGL12.eglBindAPI(EGL14.EGL_OPENGL_API);
        int[] attributes = {
            EGL15.EGL_CONTEXT_MAJOR_VERSION,
            4,
            EGL15.EGL_CONTEXT_MINOR_VERSION,
            5,
            EGL15.EGL_CONTEXT_OPENGL_PROFILE_MASK,
            EGL15.EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT,
            EGL15.EGL_CONTEXT_OPENGL_DEBUG,
            debug ? 1 : 0,
            EGL15.EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY,
            EGL15.EGL_LOSE_CONTEXT_ON_RESET,
            EGL10.EGL_NONE
        };
        // The bindings refuse the null handles that mean "no config" and "no surface".
        long context = JNI.callPPPPP(display, 0L, 0L, attributes, EGL.getCapabilities().eglCreateContext);
        if (context == 0) {
            // Not every driver can tell of a reset.
            attributes[attributes.length - 3] = EGL10.EGL_NONE;
            context = JNI.callPPPPP(display, 0L, 0L, attributes, EGL.getCapabilities().eglCreateContext);
        }
        if (context == 0) {
            throw new GpuUnavailableException("the driver offers only an older version");
        }
        if (!makeCurrent(display, context)) {
            EGL10.eglDestroyContext(display, context);
            throw new GpuUnavailableException("the driver cannot draw without a window; try UNDERSTORY_CONTEXT=glfw");
        }
        return new EglContext(display, context);
    }

    private static long openDisplay() {
        int[] major = new int[1];
        int[] minor = new int[1];
        long getPlatformDisplay = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        long display = getPlatformDisplay == 0 ? 0 : JNI.callPPP(PLATFORM_SURFACELESS, 0L, 0L, getPlatformDisplay);
        if (display != 0 && EGL10.eglInitialize(display, major, minor)) {
            return display;
        }
        display = EGL10.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY);
        if (display != 0 && EGL10.eglInitialize(display, major, minor)) {
            return display;
        }
        throw new GpuUnavailableException("EGL found no graphics driver");
    }

    private static boolean makeCurrent(long display, long context) {
        return JNI.callPPPPI(display, 0L, 0L, context, EGL.getCapabilities().eglMakeCurrent) != 0;
    }

    /** Leaves the display initialised: it is shared by every context in the process. */
    @Override
    public void close() {
        makeCurrent(display, 0);
        EGL10.eglDestroyContext(display, context);
    }
}
