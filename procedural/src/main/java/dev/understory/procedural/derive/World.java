package dev.understory.procedural.derive;

import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.world.WorldShape;

/** A world's authored ground and paint. The layers change in place; whoever changes them tells {@link LiveWorld}. */
public record World(WorldShape shape, long seed, Base base, Layers layers) {
    /** The seed as the shaders take it. */
    int shortSeed() {
        return Long.hashCode(seed);
    }
}
