package dev.understory.runtime.gpu;

import static org.lwjgl.opengl.GL45C.GL_OUT_OF_MEMORY;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Predicate;

/** Has the driver of every context report faults that a software driver never has, until it is closed. */
public final class Faults implements AutoCloseable {
    private Faults() {}

    private static Faults install(Predicate<Gpu> hasReset, Predicate<Gpu> isOutOfMemory) {
        ErrorMonitor.driver = new ErrorMonitor.Driver() {
            @Override
            public int nextError(Gpu gpu) {
                return isOutOfMemory.test(gpu) ? GL_OUT_OF_MEMORY : ErrorMonitor.REAL.nextError(gpu);
            }

            @Override
            public boolean hasReset() {
                return hasReset.test(Gpu.current());
            }
        };
        return new Faults();
    }

    /** A driver tells of either only once. */
    public static Faults atReadback(int count, boolean isReset) {
        AtomicBoolean isTold = new AtomicBoolean();
        Predicate<Gpu> once = gpu -> gpu.waits() >= count && !isTold.getAndSet(true);
        return isReset ? install(once, gpu -> false) : install(gpu -> false, once);
    }

    /** A card that holds this much. */
    public static Faults memoryOf(int megabytes) {
        return install(gpu -> false, gpu -> gpu.allocatedBytes() > 1_000_000L * megabytes);
    }

    @Override
    public void close() {
        ErrorMonitor.driver = ErrorMonitor.REAL;
    }
}
