package dev.understory.runtime.device;

import dev.understory.runtime.io.InputException;

/** The driver has lost or refused work, so what was being computed is worthless. Authored data is never on the GPU. */
public class GpuFaultException extends InputException {
    private static final long serialVersionUID = 1L;

    public GpuFaultException(String message) {
        super(message);
    }
}
