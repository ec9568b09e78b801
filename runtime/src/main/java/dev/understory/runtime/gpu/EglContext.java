package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_RENDERER;

import java.nio.IntBuffer;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.egl.EGL;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL12;
import org.lwjgl.egl.EGL14;
import org.lwjgl.egl.EGL15;
import org.lwjgl.opengl.GL;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.system.MemoryUtil;

/** A context with no surface, which needs no display. */
final class EglContext implements GlContext {
    private static final int PLATFORM_SURFACELESS = 0x31DD;
    private static final int PLATFORM_DEVICE = 0x313F;
    private static final int MOST_DEVICES = 32;

    /** Stands for no device in particular. */
    private static final long USUAL = 0;

    /** Made once, since trying a device takes a context of its own. */
    private static DeviceChoice.@Nullable Chosen<Long> chosen;

    private final long display;
    private final long context;
    private final String note;

    private EglContext(long display, long context, String note) {
        this.note = note;
        this.display = display;
        this.context = context;
    }

    static synchronized EglContext create(boolean debug) {
        Configuration.OPENGL_CONTEXT_API.set("EGL");
        if (chosen == null) {
            chosen = DeviceChoice.among(USUAL, EglContext::devices, EglContext::nameOf);
        }
        return create(chosen.device(), debug, chosen.note());
    }

    /** None if the user has asked for software. */
    static List<Long> devices() {
        long query = EGL.getFunctionProvider().getFunctionAddress("eglQueryDevicesEXT");
        if (query == 0
                || System.getenv().getOrDefault("LIBGL_ALWAYS_SOFTWARE", "0").matches("1|true")) {
            return List.of();
        }
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer devices = stack.callocPointer(MOST_DEVICES);
            IntBuffer count = stack.callocInt(1);
            JNI.callPPI(MOST_DEVICES, devices.address(), MemoryUtil.memAddress(count), query);
            return IntStream.range(0, count.get(0)).mapToObj(devices::get).toList();
        }
    }

    static String nameOf(long device) {
        EglContext trial = create(device, false, "");
        try (trial) {
            long getString = Objects.requireNonNull(GL.getFunctionProvider()).getFunctionAddress("glGetString");
            return String.valueOf(MemoryUtil.memUTF8Safe(JNI.callP(GL_RENDERER, getString)));
        }
    }

    private static EglContext create(long device, boolean debug, String note) {
        long display = openDisplay(device);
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
        return new EglContext(display, context, note);
    }

    private static long openDisplay(long device) {
        int[] major = new int[1];
        int[] minor = new int[1];
        long getPlatformDisplay = EGL.getFunctionProvider().getFunctionAddress("eglGetPlatformDisplay");
        int platform = device == USUAL ? PLATFORM_SURFACELESS : PLATFORM_DEVICE;
        long display = getPlatformDisplay == 0 ? 0 : JNI.callPPP(platform, device, 0L, getPlatformDisplay);
        if (display != 0 && EGL10.eglInitialize(display, major, minor)) {
            return display;
        }
        display = device == USUAL ? EGL10.eglGetDisplay(EGL14.EGL_DEFAULT_DISPLAY) : 0;
        if (display != 0 && EGL10.eglInitialize(display, major, minor)) {
            return display;
        }
        throw new GpuUnavailableException("EGL found no graphics driver");
    }

    private static boolean makeCurrent(long display, long context) {
        return JNI.callPPPPI(display, 0L, 0L, context, EGL.getCapabilities().eglMakeCurrent) != 0;
    }

    @Override
    public String note() {
        return note;
    }

    /** Leaves the display initialised: it is shared by every context in the process. */
    @Override
    public void close() {
        makeCurrent(display, 0);
        EGL10.eglDestroyContext(display, context);
    }
}
