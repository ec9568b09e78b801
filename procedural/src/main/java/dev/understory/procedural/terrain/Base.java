package dev.understory.procedural.terrain;

/** The bottom of the stack of height layers. */
public sealed interface Base {
    /** Level ground. */
    record Flat(double heightMetres) implements Base {}

    /** An island made from the world's seed and size. */
    record Island() implements Base {}

    /** A heightmap, kept at its own resolution. */
    record Imported(HeightGrid grid) implements Base {}
}
