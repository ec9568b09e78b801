package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import java.util.List;

/** How the world is shown. shaders/terrain/view.frag knows those of the ground by their place here. */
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
    PAGES,
    NORMALS,
    ROUGHNESS,
    SKY_SHARE,
    /** Solid or leaf, and mesh or impostor. */
    SURFACE_KIND,
    DEPTH,
    /** Their light on white, and each as a ball. */
    PROBES,
    /** Under a uniform sky with no sun, where nothing may be brighter than that sky. */
    WHITE_SKY,
    /** With no grass or shadows. Whoever asks for it adds the grids, as figures. */
    NAVIGATION,
    METALNESS,
    /** What a material's own map says. */
    OCCLUSION;

    /** In the order of shaders/lighting/channel.frag. */
    private static final List<ViewMode> CHANNELS =
            List.of(UNLIT, NORMALS, ROUGHNESS, SKY_SHARE, SURFACE_KIND, DEPTH, PROBES, METALNESS, OCCLUSION);

    /** The others are about the ground, which plants would hide. */
    @Internal
    public boolean showsGrowth() {
        return this == LIT || this == WHITE_SKY || this == NAVIGATION || CHANNELS.contains(this);
    }

    /** Which channel of the G-buffer it shows, or -1 for none. */
    @Internal
    public int channel() {
        return CHANNELS.indexOf(this);
    }
}
