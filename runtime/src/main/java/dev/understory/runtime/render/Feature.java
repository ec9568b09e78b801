package dev.understory.runtime.render;

/** A part of the picture that can be switched off. */
public enum Feature {
    SHADOWS,
    GROWTH,
    SEA,
    CLOUDS,
    HAZE
}
