package dev.understory.runtime.particles;

import org.joml.Vector3dc;

/**
 * A live particle, in the world's metres.
 *
 * @param number counted from the first that its emitter bore
 */
public record Particle(long number, Vector3dc position, double ageSeconds, boolean hasSettled) {}
