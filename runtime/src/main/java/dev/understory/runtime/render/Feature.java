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
    HAZE,
    /** Leaving out what is hidden. It changes the time that a frame takes, and not the picture. */
    OCCLUSION
}
