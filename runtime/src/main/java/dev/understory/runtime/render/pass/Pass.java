package dev.understory.runtime.render.pass;

import dev.understory.runtime.gpu.Use;
import java.util.stream.Stream;

/** One step of a frame. */
public interface Pass {
    default boolean isNeeded(Scene scene) {
        return true;
    }

    /** What it reads and writes. These are bound, after the barriers that they call for, before it runs. */
    Stream<Use> uses(Scene scene);

    void run(Scene scene);
}
