package dev.understory.procedural.way;

import dev.understory.procedural.ground.Style;
import dev.understory.procedural.ground.Surfaces;
import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.WorldPoint;

/**
 * A decal that was placed by hand.
 *
 * @param turnDegrees clockwise from north
 */
public record PlacedDecal(String style, WorldPoint place, double sizeMetres, double turnDegrees) {
    public static final double SMALLEST = 0.2;
    public static final double LARGEST = 60;

    public PlacedDecal {
        InputException.requireRange("a decal's size in metres", sizeMetres, SMALLEST, LARGEST);
        InputException.requireRange("a decal's turn in degrees", turnDegrees, -360, 360);
    }

    Decal on(Surfaces surfaces) {
        return Decal.free(surfaces.style(Style.Kind.DECAL, style).look(), place, sizeMetres, turnDegrees);
    }
}
