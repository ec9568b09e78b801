package dev.understory.procedural.export;

/** Hears how far an export or a bake is. It cancels by throwing, and no part of a file is then left behind. */
public interface Progress {
    /** {@code share} runs from 0 to 1; in an export, for each file. */
    void reached(double share);
}
