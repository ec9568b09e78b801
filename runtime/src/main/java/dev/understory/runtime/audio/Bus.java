package dev.understory.runtime.audio;

/** The groups of sounds that have a volume setting each. */
enum Bus {
    EFFECTS,
    AMBIENCE,
    VOICES
}
