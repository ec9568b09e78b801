package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_CW;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_OUTPUT;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_OUTPUT_SYNCHRONOUS;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_SOURCE_SHADER_COMPILER;
import static org.lwjgl.opengl.GL45C.GL_DEBUG_TYPE_ERROR;
import static org.lwjgl.opengl.GL45C.GL_LOWER_LEFT;
import static org.lwjgl.opengl.GL45C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL45C.GL_RENDERER;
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
import static org.lwjgl.opengl.GL45C.glFinish;
import static org.lwjgl.opengl.GL45C.glFrontFace;
import static org.lwjgl.opengl.GL45C.glGetGraphicsResetStatus;
import static org.lwjgl.opengl.GL45C.glGetString;

import dev.understory.runtime.io.InputException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GL45C;
import org.lwjgl.opengl.GLDebugMessageCallback;

/** One OpenGL context and all that was made in it. Only the thread that opened it may use it. */
public final class Gpu implements AutoCloseable {
    /** Set by tests: any error that the driver reports then throws. */
    static final boolean STRICT = Boolean.getBoolean("understory.gl.strict");

    private final GlContext context;
    private final Barriers barriers = new Barriers(GL45C::glMemoryBarrier);
    private final Set<GpuResource> resources = new HashSet<>();
    private final Programs programs = new Programs(ShaderSources.locate());
    private final List<String> errors = new ArrayList<>();
    private final GLDebugMessageCallback debugCallback;
    private final String deviceName;
    private final int emptyVertexArray;
    private boolean isLost;

    private Gpu(GlContext context) {
        this.context = context;
        GL.createCapabilities();
        deviceName = String.valueOf(glGetString(GL_RENDERER));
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

    public String deviceName() {
        return deviceName;
    }

    public boolean isSoftware() {
        return Stream.of("llvmpipe", "softpipe", "SwiftShader", "Basic Render").anyMatch(deviceName::contains);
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
    }

    /** Throws {@link InputException} once the driver has reset. From then on, whatever is read back from the GPU is worthless. */
    public void requireAlive() {
        isLost |= glGetGraphicsResetStatus() != GL_NO_ERROR;
        if (isLost) {
            throw new InputException(
                    "the graphics driver has reset. Every finished edit is safe: save, and start Understory again");
        }
    }

    /** Waits for all submitted work. */
    public void finish() {
        glFinish();
        checkErrors();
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
    }

    void forget(GpuResource resource) {
        resources.remove(resource);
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
        glDebugMessageCallback(null, 0);
        debugCallback.free();
        GL.setCapabilities(null);
        context.close();
        checkErrors();
    }
}
