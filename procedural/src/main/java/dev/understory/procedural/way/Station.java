package dev.understory.procedural.way;

import dev.understory.runtime.world.WorldPoint;

/**
 * A spline sample. A place on a way's curve.
 *
 * @param span the knot at or before it
 */
public record Station(WorldPoint place, double halfWidthMetres, int span) {}
