package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import org.joml.Vector2d;

/**
 * The one wind of a world.
 *
 * @param fromDegrees where it comes from, clockwise from north
 * @param gusts 0 for a steady wind, 1 for one that dies away between gusts
 * @param gustMetres from one gust to the next
 */
public record Wind(double fromDegrees, double metresPerSecond, double gusts, double gustMetres) {
    public static final Wind BREEZE = new Wind(250, 4, 0.7, 24);

    public Wind {
        InputException.requireRange("the wind's direction in degrees", fromDegrees, 0, 360);
        InputException.requireRange("the wind's speed in metres a second", metresPerSecond, 0, 30);
        InputException.requireRange("the wind's gusts", gusts, 0, 1);
        InputException.requireRange("the metres between gusts", gustMetres, 4, 400);
    }

    /** The unit vector, east and south, along which it blows. */
    public Vector2d way() {
        return new Vector2d(-Math.sin(Math.toRadians(fromDegrees)), Math.cos(Math.toRadians(fromDegrees)));
    }
}
