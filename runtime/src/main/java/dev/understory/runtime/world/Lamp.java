package dev.understory.runtime.world;

import org.joml.Vector3dc;

/**
 * A point light.
 *
 * @param colour the square roots of its red, green and blue
 * @param brightness 1 for a lantern
 * @param reachMetres beyond which it gives no light
 * @param hidesBulb whether only its light shows, as suits one that comes with a model */
public record Lamp(
        Footing footing,
        Vector3dc colour,
        double brightness,
        double reachMetres,
        boolean castsShadows,
        boolean hidesBulb) {
    public Lamp(Footing footing, Vector3dc colour, double brightness, double reachMetres, boolean castsShadows) {
        this(footing, colour, brightness, reachMetres, castsShadows, false);
    }
    /** At a height above the ground. */
    public Lamp(
            WorldPoint place,
            double heightMetres,
            Vector3dc colour,
            double brightness,
            double reachMetres,
            boolean castsShadows) {
        this(Footing.above(place, heightMetres), colour, brightness, reachMetres, castsShadows);
    }

    public WorldPoint place() {
        return footing.place();
    }
}
