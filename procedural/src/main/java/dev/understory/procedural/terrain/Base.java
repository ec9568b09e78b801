package dev.understory.procedural.terrain;

/** The bottom of the stack of height layers. */
public sealed interface Base {
    /** Level ground. */
    record Flat(double heightMetres) implements Base {}

    /** A heightmap, kept at its own resolution and its true heights. */
    record Imported(HeightGrid grid) implements Base {}

    /**
     * Eroded terrain. It is stored and not made again from its seed, so a better generator never changes old worlds.
     *
     * @param kind what the generator was asked for
     * @param flow on the same grid, 0 to 1: how much water gathers
     */
    record Generated(String kind, HeightGrid grid, HeightGrid flow) implements Base {}
}
