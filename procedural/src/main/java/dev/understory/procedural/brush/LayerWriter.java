package dev.understory.procedural.brush;

import dev.understory.procedural.layer.BlockKey;
import dev.understory.procedural.layer.LayerId;
import dev.understory.runtime.world.WorldRect;
import java.util.Map;

/** Receives what a brush changed. The document stores it, keeping what it replaces for undo. */
public interface LayerWriter {
    /** Replaces blocks of a layer. No sample outside of {@code area} differs. */
    void write(LayerId layer, Map<BlockKey, float[]> blocks, WorldRect area);
}
