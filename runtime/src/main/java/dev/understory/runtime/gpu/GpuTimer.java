package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_FALSE;
import static org.lwjgl.opengl.GL45C.GL_QUERY_RESULT;
import static org.lwjgl.opengl.GL45C.GL_QUERY_RESULT_AVAILABLE;
import static org.lwjgl.opengl.GL45C.GL_TIMESTAMP;
import static org.lwjgl.opengl.GL45C.glCreateQueries;
import static org.lwjgl.opengl.GL45C.glDeleteQueries;
import static org.lwjgl.opengl.GL45C.glGetQueryObjecti;
import static org.lwjgl.opengl.GL45C.glGetQueryObjectui64;
import static org.lwjgl.opengl.GL45C.glQueryCounter;

import dev.understory.runtime.api.Internal;
import java.util.OptionalDouble;

/** Times frames on the GPU itself, so that no wait for the display counts. Answers come some frames late, and nobody waits for them. */
@Internal
public final class GpuTimer implements AutoCloseable {
    private static final int IN_FLIGHT = 8;

    /** For each frame, a query for its start and one for its end. */
    private final int[] queries = new int[2 * IN_FLIGHT];

    private long begun;
    private long answered;

    public GpuTimer() {
        glCreateQueries(GL_TIMESTAMP, queries);
    }

    /** Runs work that draws a frame. */
    public void time(Runnable work) {
        answered = Math.max(answered, begun - IN_FLIGHT + 1);
        glQueryCounter(query(begun, 0), GL_TIMESTAMP);
        work.run();
        glQueryCounter(query(begun, 1), GL_TIMESTAMP);
        begun++;
    }

    /** The milliseconds of the newest frame that has ended since the last call, if any has. */
    public OptionalDouble poll() {
        OptionalDouble newest = OptionalDouble.empty();
        while (answered < begun && glGetQueryObjecti(query(answered, 1), GL_QUERY_RESULT_AVAILABLE) != GL_FALSE) {
            long start = glGetQueryObjectui64(query(answered, 0), GL_QUERY_RESULT);
            long end = glGetQueryObjectui64(query(answered, 1), GL_QUERY_RESULT);
            newest = OptionalDouble.of((end - start) / 1e6);
            answered++;
        }
        return newest;
    }

    /** Drops the frames that are under way, as when they are of another size than the next. */
    public void forget() {
        answered = begun;
    }

    private int query(long frame, int end) {
        return queries[2 * (int) (frame % IN_FLIGHT) + end];
    }

    @Override
    public void close() {
        glDeleteQueries(queries);
    }
}
