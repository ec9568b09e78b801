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
    OCCLUSION,
    CONTACT_SHADOWS,
    /** Light probes and reflection probes. */
    PROBES,
    /** The shade under roofs. */
    INTERIORS,
    LAMPS,
    FOG,
    /** What falls, and what lies on things. */
    WEATHER,
    /** On smooth ground and things. Water has its own. */
    REFLECTIONS,
    /** Blending the frames of a moving view. */
    ANTIALIASING,
    /** Of the exposure, to what is in view. */
    ADAPTATION,
    BLOOM,
    GRADING,
    FUR
}
