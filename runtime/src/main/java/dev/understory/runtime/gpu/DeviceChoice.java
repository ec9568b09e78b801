package dev.understory.runtime.gpu;

import dev.understory.runtime.device.Device;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Looks past a software driver for a graphics card. EGL's first answer is software on many machines that have one. */
final class DeviceChoice {
    /** {@code note} says what was passed over, if anything was. */
    record Chosen<T>(T device, String note) {}

    private DeviceChoice() {}

    /** {@code nameOf} tries a device, and throws {@link GpuUnavailableException} if it cannot give OpenGL 4.5. */
    static <T> Chosen<T> among(T usual, Supplier<List<T>> others, Function<T, String> nameOf) {
        GpuUnavailableException failure = null;
        String software = null;
        try {
            software = nameOf.apply(usual);
            if (Device.kindOf(software) != Device.Kind.SOFTWARE) {
                return new Chosen<>(usual, "");
            }
        } catch (GpuUnavailableException e) {
            failure = e;
        }
        int refused = 0;
        for (T device : others.get()) {
            try {
                String name = nameOf.apply(device);
                if (Device.kindOf(name) != Device.Kind.SOFTWARE) {
                    return new Chosen<>(device, "EGL's usual device is no graphics card, so " + name + " is used.");
                }
            } catch (GpuUnavailableException e) {
                refused++;
            }
        }
        if (failure != null) {
            throw failure;
        }
        return new Chosen<>(usual, refused == 0 ? "" : refused + " other EGL devices gave no OpenGL 4.5.");
    }
}
