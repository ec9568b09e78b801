package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Layers;
import dev.understory.runtime.world.WorldShape;

/** A world's shape and all that brushes have put on it. The layers change in place; whoever changes them tells {@link LiveWorld}. */
public record World(WorldShape shape, long seed, Layers layers) {
    /** The seed as the shaders take it. */
    int shortSeed() {
        return Long.hashCode(seed);
    }
}
