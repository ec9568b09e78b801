package dev.understory.runtime.render;

/** A part of the picture that can be switched off. */
public enum Feature {
    SHADOWS,
    GROWTH,
    GRASS,
    PARTICLES,
    SEA,
    /** Rivers and lakes. */
    WATER,
    CLOUDS,
    HAZE
}
