package dev.understory.procedural.brush;

import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.HeightComposer;

/** A stroke-start snapshot. The world as it was when a stroke began. Reading the changing one would make the result depend on the frame rate. */
public interface Earlier extends AutoCloseable {
    HeightComposer heights();

    /** The brush's mask, 0 to 1, for each sample of a window. */
    float[] mask(Window window);

    @Override
    void close();
}
