package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_CW;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_OUTPUT;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_OUTPUT_SYNCHRONOUS;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_SOURCE_SHADER_COMPILER;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_TYPE_ERROR;
import static org.lwjgl.opengl.GL45C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL45C.GL_MAX_TEXTURE_BUFFER_SIZE;
import static org.lwjgl.opengl.GL45C.GL_TEXTURE_CUBE_MAP_SEAMLESS;
import static org.lwjgl.opengl.GL45C.GL_ZERO_TO_ONE;
import static org.lwjgl.opengl.GL45C.glBindVertexArray;
import static org.lwjgl.opengl.GL45C.glClipControl;
import static org.lwjgl.opengl.GL45C.glCreateVertexArrays;
import static org.lwjgl.opengl.GL45C.glDebugMessageCallback;
import static org.lwjgl.opengl.GL45C.glDispatchCompute;
import static org.lwjgl.opengl.GL45C.glDispatchComputeIndirect;
import static org.lwjgl.opengl.GL45C.glDrawArrays;
import static org.lwjgl.opengl.GL45C.glEnable;
import static org.lwjgl.opengl.GL45C.glFrontFace;
import static org.lwjgl.opengl.GL45C.glGetInteger;

import dev.understory.runtime.device.Device;
import dev.understory.runtime.device.GpuFaultException;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLDebugMessageCallback;

/** One OpenGL context and all that was made in it. Only the thread that opened it may use it. */
public final class Gpu implements AutoCloseable {
    /** Set by tests: any error that the driver reports then throws. */
    static final boolean STRICT = Boolean.getBoolean("understory.gl.strict");

    private static final ThreadLocal<Gpu> CURRENT = new ThreadLocal<>();

    private final GlContext context;
    final Barriers barriers = new Barriers(GL45C::glMemoryBarrier, GL45C::glTextureBarrier);
    private final ErrorMonitor health = new ErrorMonitor(this);
    final Staging staging = new Staging(this);
    private final Set<GpuResource> resources = new HashSet<>();
    private final Programs programs;
    private final List<String> errors = new ArrayList<>();
    private final GLDebugMessageCallback debugCallback;
    private final Device device;
    private final boolean isSoftware;
    private final int emptyVertexArray;
    final int mostBufferTexels;
    private long waits;

    /** What has been made within {@link #allOrNothing}. */
    private @Nullable List<AutoCloseable> made;

    private Gpu(GlContext context) {
        this.context = context;
        device = DeviceQuery.describe(GL.createCapabilities(), context.note());
        isSoftware = device.kind() == Device.Kind.SOFTWARE;
        CURRENT.set(this);
        programs = new Programs(ShaderSources.locate(), new ProgramCache(device.identity()));
        debugCallback = GLDebugMessageCallback.create((source, type, id, severity, length, message, user) -> {
            // The compiler's errors are reported by the program that caused them.
            if (type == GL_DEBUG_TYPE_ERROR && source != GL_DEBUG_SOURCE_SHADER_COMPILER) {
                errors.add(GLDebugMessageCallback.getMessage(length, message));
            }
        });
        if (STRICT) {
            glEnable(GL_DEBUG_OUTPUT);
            glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
            glDebugMessageCallback(debugCallback, 0);
        }
        glClipControl(GL_LOWER_LEFT, GL_ZERO_TO_ONE);
        // Every projection flips y, so that row 0 is the top of an image; that also flips the winding.
        glFrontFace(GL_CW);
        glEnable(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        emptyVertexArray = glCreateVertexArrays();
        mostBufferTexels = glGetInteger(GL_MAX_TEXTURE_BUFFER_SIZE);
    }

    /**
     * Opens a context on the calling thread.
     *
     * @throws GpuUnavailableException without OpenGL 4.5
     */
    public static Gpu open() {
        return new Gpu(GlContext.open(STRICT));
    }

    /** Draws into a window, and takes it over. */
    public static Gpu openIn(GameWindow window) {
        return new Gpu(window.context);
    }

    /** The calling thread's, as OpenGL's own state is. */
    static Gpu current() {
        return Objects.requireNonNull(CURRENT.get(), "this thread has no OpenGL context");
    }

    public Device device() {
        return device;
    }

    public String deviceName() {
        return device.name();
    }

    public boolean isSoftware() {
        return isSoftware;
    }

    public Programs programs() {
        return programs;
    }

    /** Binds the resources, after whatever barriers their earlier uses make necessary. */
    public void use(List<Use> uses) {
        checkErrors();
        barriers.before(uses);
        uses.forEach(Use::bind);
    }

    public void use(Use... uses) {
        use(List.of(uses));
    }

    /** Runs a compute shader over at least {@code columns} by {@code rows} invocations. */
    public void dispatch(Program program, int columns, int rows, Use... uses) {
        use(uses);
        program.bind();
        glDispatchCompute(program.groupsAcross(columns), program.groupsDown(rows), 1);
    }

    /** Runs a compute shader with the group counts found in {@code counts} at {@code offsetBytes}. */
    public void dispatchIndirect(Program program, GpuBuffer counts, long offsetBytes, Use... uses) {
        List<Use> all = new ArrayList<>(List.of(uses));
        all.add(Use.commands(counts));
        use(all);
        program.bind();
        glDispatchComputeIndirect(offsetBytes);
    }

    /** Draws vertices that the shader makes from their index alone. */
    public void drawGenerated(Program program, int mode, int vertices) {
        program.bind();
        glBindVertexArray(emptyVertexArray);
        glDrawArrays(mode, 0, vertices);
        barriers.drew();
    }

    /** Throws {@link InputException} if the driver has reset or run out of memory, which makes its results worthless. */
    public void requireAlive() {
        checkErrors();
        health.check(false);
    }

    /** Waits for all submitted work. */
    public void finish() {
        await(GL45C::glFinish);
    }

    /** The one way to wait for the GPU or to read from it. It throws rather than let the zeros of a lost result through. */
    void await(Runnable read) {
        waits++;
        checked(read);
    }

    /** Makes a call that must not fail unnoticed. */
    void checked(Runnable call) {
        requireAlive();
        call.run();
        try {
            health.check(true);
        } catch (GpuMemoryException e) {
            errors.clear();
            throw e;
        }
        checkErrors();
    }

    GpuFaultException lost() {
        return health.lost();
    }

    /** How often the CPU has waited for the GPU so far. Each wait drains a real card's pipeline. */
    public long waits() {
        return waits;
    }

    /** Builds something of many GL objects. If that fails, as when memory runs out, those already made are released. */
    public <T> T allOrNothing(Supplier<T> build) {
        List<AutoCloseable> outer = made;
        List<AutoCloseable> own = new ArrayList<>();
        made = own;
        try {
            T built = build.get();
            Optional.ofNullable(outer).ifPresent(list -> list.addAll(own));
            return built;
        } catch (RuntimeException e) {
            try (Owner owner = new Owner()) {
                own.forEach(owner::own);
            }
            throw e;
        } finally {
            made = outer;
        }
    }

    void noteMade(AutoCloseable object) {
        Optional.ofNullable(made).ifPresent(list -> list.add(object));
    }

    public long allocatedBytes() {
        return resources.stream().mapToLong(GpuResource::bytes).sum();
    }

    /** How many buffers and textures exist. */
    public int objectCount() {
        return resources.size();
    }

    void adopt(GpuResource resource) {
        resources.add(resource);
        noteMade(resource);
    }

    /** Says whether it was still there. */
    boolean forget(GpuResource resource) {
        return resources.remove(resource);
    }

    private void checkErrors() {
        if (!errors.isEmpty()) {
            String all = String.join("; ", errors);
            errors.clear();
            throw new IllegalStateException("OpenGL reported: " + all);
        }
    }

    @Override
    public void close() {
        programs.close();
        staging.close();
        glDebugMessageCallback(null, 0);
        debugCallback.free();
        GL.setCapabilities(null);
        CURRENT.remove();
        context.close();
        checkErrors();
    }
}
