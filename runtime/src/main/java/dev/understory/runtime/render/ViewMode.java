package dev.understory.runtime.render;

/** How the ground is shown. shaders/terrain/view.frag knows them by their place here. */
public enum ViewMode {
    LIT,
    UNLIT,
    SLOPE,
    CONTOURS,
    /** The ground alone. Whoever makes the tiles colours them by biome. */
    BIOME,
    TILE_GRID,
    WIREFRAME,
    /** The pages of the virtual texture. */
    PAGES;

    /** The others are about the ground, which plants would hide. */
    boolean showsGrowth() {
        return this == LIT || this == UNLIT;
    }
}
