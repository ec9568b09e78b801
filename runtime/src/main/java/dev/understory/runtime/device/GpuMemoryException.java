package dev.understory.runtime.device;

/** The graphics card has run out of memory. Less demanding work may still succeed. */
public final class GpuMemoryException extends GpuFaultException {
    private static final long serialVersionUID = 1L;

    public GpuMemoryException() {
        super("the graphics card has run out of memory; close other programs, or choose a lower quality or size");
    }
}
