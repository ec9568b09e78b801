package dev.understory.procedural.brush;

import dev.understory.runtime.io.InputException;

/** An effect with a size and a strength. */
public record Brush(Effect effect, double radiusMetres, double strength) {
    public static final double SMALLEST_RADIUS = 1;
    public static final double LARGEST_RADIUS = 1000;

    public Brush {
        InputException.requireRange("the radius in metres", radiusMetres, SMALLEST_RADIUS, LARGEST_RADIUS);
        InputException.requireRange("the strength", strength, 0, 1);
    }

    /** How far from a dab's centre samples are read. Smoothing looks a little beyond what it changes. */
    double readRadiusMetres() {
        return effect instanceof Effect.Smooth ? 1.25 * radiusMetres + 2 : radiusMetres;
    }

    /** Dabs a second while the brush stands still. Wide dabs are dear, so there are fewer. */
    double dabsPerSecond() {
        double budget = effect instanceof Effect.Smooth ? 1200 : 3000;
        return Math.max(2, Math.min(60, budget / radiusMetres));
    }
}
