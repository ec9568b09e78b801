package dev.understory.runtime.game;

import org.joml.Vector3dc;

/** A footstep effect. Dust or spray that a foot has kicked up. {@code strength} is about 1 for a running step. */
public record Puff(Vector3dc position, long tick, boolean isSplash, double strength) {
    public static final int LIFE_TICKS = 36;
}
