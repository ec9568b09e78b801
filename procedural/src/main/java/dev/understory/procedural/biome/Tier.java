package dev.understory.procedural.biome;

import java.util.stream.Stream;

/** A grid in which plants are placed, at most one to a cell. Larger plants come first, and smaller ones avoid them. */
public enum Tier {
    HUGE(12),
    LARGE(11),
    TREE(10),
    BUSH(9),
    SMALL(8);

    /** Places are whole multiples of this; see shaders/derive/stage.glsl. */
    public static final double TICK_METRES = 5.0 / 1024;

    /** The coarsest tile level that still holds every tree. Each level above it keeps one in four. */
    private static final int LAST_LEVEL_OF_ALL_TREES = 2;

    private final int sizeShift;

    Tier(int sizeShift) {
        this.sizeShift = sizeShift;
    }

    /** The finest tier whose cells hold a footprint. */
    public static Tier holding(double footprintMetres) {
        return Stream.of(SMALL, BUSH, TREE, LARGE)
                .filter(tier -> footprintMetres <= tier.widestFootprintMetres())
                .findFirst()
                .orElse(HUGE);
    }

    /** A little under half a cell, so that plants two cells apart can never meet. */
    public double widestFootprintMetres() {
        return cellMetres() / 2 - 0.005;
    }

    /** A cell is two to the power of this many ticks wide. */
    public int sizeShift() {
        return sizeShift;
    }

    public double cellMetres() {
        return TICK_METRES * (1 << sizeShift);
    }

    /** Trees are seen from afar, so they are thinned out in coarse tiles; smaller things are left out. */
    public boolean holdsTrees() {
        return sizeShift >= TREE.sizeShift;
    }

    public int lastWholeLevel() {
        return Math.min(LAST_LEVEL_OF_ALL_TREES, sizeShift - SMALL.sizeShift);
    }

    public boolean growsAt(int level) {
        return holdsTrees() || level <= lastWholeLevel();
    }

    /** At a level, one cell stands for a square of two to the power of this many. */
    public int thinning(int level) {
        return Math.max(0, level - lastWholeLevel());
    }
}
