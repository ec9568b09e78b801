package dev.understory.procedural.export;

/** Hears how far an export is. It cancels the export by throwing, and no file is then left behind. */
public interface Progress {
    /** {@code share} runs from 0 to 1 for each file. */
    void reached(double share);
}
