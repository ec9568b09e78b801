package dev.understory.runtime.render;

import dev.understory.runtime.device.Device;
import dev.understory.runtime.device.GpuMemoryException;
import dev.understory.runtime.gpu.Gpu;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** How much the renderer spends on a frame. */
public enum Quality {
    LOW(8),
    MEDIUM(12),
    HIGH(16);

    private final int settledSamples;

    Quality(int settledSamples) {
        this.settledSamples = settledSamples;
    }

    public static Quality suitedTo(Gpu gpu) {
        return suitedTo(gpu.device());
    }

    /** High takes about 1 GB and medium 600 MB, beside the window, the desktop and a second renderer for photos. */
    static Quality suitedTo(Device device) {
        int megabytes = device.memoryMegabytes();
        return switch (device.kind()) {
            case SOFTWARE -> LOW;
            case INTEGRATED -> megabytes >= 3500 ? MEDIUM : LOW;
            case DISCRETE -> megabytes == 0 || megabytes >= 2800 ? HIGH : megabytes >= 1400 ? MEDIUM : LOW;
        };
    }

    /** The one to try when memory has run out. */
    public Optional<Quality> lower() {
        return switch (this) {
            case HIGH -> Optional.of(MEDIUM);
            case MEDIUM -> Optional.of(LOW);
            case LOW -> Optional.empty();
        };
    }

    /** Does some work at this quality or, each time that GPU memory runs out, again at the next lower one. */
    public <T> T orLower(Function<Quality, T> work, Consumer<Quality> onLowered) {
        try {
            return work.apply(this);
        } catch (GpuMemoryException e) {
            Quality next = lower().orElseThrow(() -> e);
            onLowered.accept(next);
            return next.orLower(work, onLowered);
        }
    }

    /** What to tell the user when this one has taken a higher one's place. */
    public String loweredNotice() {
        return "The graphics card ran out of memory, so the quality is now " + name().toLowerCase(Locale.ROOT) + ".";
    }

    /** How many jittered frames are averaged into the picture of a resting view. */
    public int settledSamples() {
        return settledSamples;
    }
}
