package dev.understory.procedural.brush;

import dev.understory.procedural.rule.Expr;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import org.jspecify.annotations.Nullable;

/**
 * An effect with a size and a strength.
 *
 * @param mask a rule that the strength is multiplied by, evaluated on the world as it was when the stroke began
 * @param layer the id of the height layer to sculpt; null for the top one
 */
public record Brush(
        Effect effect,
        double radiusMetres,
        double strength,
        Falloff falloff,
        @Nullable Expr mask,
        @Nullable String layer) {
    public static final double SMALLEST_RADIUS = 1;
    public static final double LARGEST_RADIUS = 2000;

    /** Masks and erosion use the finest lattice on which the radius is at most this many samples. */
    private static final int COARSE_RADIUS_SAMPLES = 96;

    public Brush {
        InputException.requireRange("the radius in metres", radiusMetres, SMALLEST_RADIUS, LARGEST_RADIUS);
        InputException.requireRange("the strength", strength, 0, 1);
    }

    public Brush(Effect effect, double radiusMetres, double strength) {
        this(effect, radiusMetres, strength, effect.usualFalloff(), null, null);
    }

    public Brush with(Effect other) {
        return new Brush(other, radiusMetres, strength, falloff, mask, layer);
    }

    /** Whether it reads the world as it was when the stroke began. */
    public boolean looksBack() {
        return mask != null || effect instanceof Sculpt.Clone || effect instanceof Sculpt.Terrace;
    }

    /** How far beyond what it changes it reads. Only smoothing does. */
    double marginMetres() {
        return effect instanceof Sculpt.Smooth ? Math.min(0.22 * radiusMetres, 150) + 2 : 0;
    }

    /** What one dab can change. */
    WorldRect areaOf(Dab dab) {
        WorldRect around = WorldRect.around(dab.centre(), radiusMetres);
        return effect instanceof Sculpt.Ramp ramp ? around.union(WorldRect.around(ramp.end(), radiusMetres)) : around;
    }

    int coarseLevel(WorldShape shape) {
        int samples = (int) Math.ceil(radiusMetres / shape.cellMetres(0) / COARSE_RADIUS_SAMPLES);
        return Integer.SIZE - Integer.numberOfLeadingZeros(samples - 1);
    }

    /** Dabs a second while the brush stands still. Wide dabs are dear, so there are fewer. */
    double dabsPerSecond() {
        double most = effect instanceof Sculpt.Erosion ? 12 : 60;
        double budget = effect instanceof Sculpt.Smooth || effect instanceof Sculpt.Erosion ? 1200 : 3000;
        return Math.min(most, budget / radiusMetres * Math.min(1, 500 / radiusMetres));
    }
}
