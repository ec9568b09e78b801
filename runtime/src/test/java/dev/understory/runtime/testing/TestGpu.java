package dev.understory.runtime.testing;

import dev.understory.runtime.gpu.Gpu;

/** The context that the tests of one module share, on the thread that runs them all. */
public final class TestGpu {
    private static Gpu gpu;

    private TestGpu() {}

    public static Gpu get() {
        if (gpu == null) {
            gpu = Gpu.open();
        }
        return gpu;
    }
}
