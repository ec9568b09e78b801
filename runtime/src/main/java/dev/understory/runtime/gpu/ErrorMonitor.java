package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_CONTEXT_LOST;
import static org.lwjgl.opengl.GL45C.GL_NO_ERROR;
import static org.lwjgl.opengl.GL45C.GL_OUT_OF_MEMORY;
import static org.lwjgl.opengl.GL45C.glGetError;
import static org.lwjgl.opengl.GL45C.glGetGraphicsResetStatus;

import dev.understory.runtime.device.GpuFaultException;
import dev.understory.runtime.device.GpuMemoryException;
import java.util.Locale;

/** Turns the driver's reports of lost work into exceptions. After such a report, a read-back gives zeros and no error. */
final class ErrorMonitor {
    /** What the driver says of itself. Tests put faults in through it. */
    interface Driver {
        /** Takes one of its error flags. */
        int nextError(Gpu gpu);

        boolean hasReset();
    }

    static final Driver REAL = new Driver() {
        @Override
        public int nextError(Gpu gpu) {
            return glGetError();
        }

        @Override
        public boolean hasReset() {
            return glGetGraphicsResetStatus() != GL_NO_ERROR;
        }
    };

    static volatile Driver driver = REAL;

    /** OpenGL has this many kinds of error, and a flag for each. */
    private static final int FLAGS = 8;

    private final Gpu gpu;
    private boolean isLost;
    private boolean hasRunOut;

    ErrorMonitor(Gpu gpu) {
        this.gpu = gpu;
    }

    /**
     * Throws {@link GpuFaultException} if work has been lost. Other errors count only if {@code isAnyErrorFatal}, since one
     * driver's complaint about a draw must not stop all editing; or once memory has run out, when they stem from missing storage.
     */
    void check(boolean isAnyErrorFatal) {
        boolean isOutOfMemory = false;
        int other = GL_NO_ERROR;
        for (int flag = 0; flag < FLAGS; flag++) {
            int error = driver.nextError(gpu);
            if (error == GL_NO_ERROR) {
                break;
            }
            isLost |= error == GL_CONTEXT_LOST;
            isOutOfMemory |= error == GL_OUT_OF_MEMORY;
            other = error;
        }
        if (isLost || driver.hasReset()) {
            throw lost();
        }
        if (isOutOfMemory) {
            hasRunOut = true;
            throw new GpuMemoryException();
        }
        if (other != GL_NO_ERROR && (isAnyErrorFatal || hasRunOut)) {
            throw new GpuFaultException(String.format(
                    Locale.ROOT,
                    "the graphics driver refused some work, with error 0x%X; 'understory doctor' tests it",
                    other));
        }
    }

    /** A driver tells of a reset only once, and the context never recovers. */
    GpuFaultException lost() {
        isLost = true;
        return new GpuFaultException(
                "the graphics driver has reset. Every finished edit is safe: save, and start Understory again");
    }
}
