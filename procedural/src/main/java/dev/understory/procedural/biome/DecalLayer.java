package dev.understory.procedural.biome;

import dev.understory.procedural.rule.RuleCode;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.DecalStyle;
import dev.understory.runtime.world.WorldPoint;

/**
 * Decals that a biome strews by rule.
 *
 * @param spacingMetres the mean distance between them where the density is 1
 * @param firstStyle the id that its style had before any renaming, which their places follow from
 */
public record DecalLayer(
        DecalStyle style, RuleCode density, double spacingMetres, Range sizeMetres, String firstStyle) {
    public DecalLayer(DecalStyle style, RuleCode density, double spacingMetres, Range sizeMetres) {
        this(style, density, spacingMetres, sizeMetres, style.id());
    }

    /** How far from its middle the largest can reach. */
    public double reachMetres() {
        return Decal.free(style, new WorldPoint(0, 0), sizeMetres.most(), 0)
                        .bounds()
                        .maxZ()
                + 0.01;
    }
}
