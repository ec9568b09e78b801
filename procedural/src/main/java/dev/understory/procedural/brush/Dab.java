package dev.understory.procedural.brush;

import dev.understory.runtime.world.WorldPoint;

/** One application of a brush, standing for {@code seconds} of its stroke. {@code index} counts from 0. */
public record Dab(WorldPoint centre, double seconds, int index) {}
