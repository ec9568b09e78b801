package dev.understory.runtime.world;

import org.joml.Vector3dc;

/**
 * A point light at a height above the ground.
 *
 * @param colour the square roots of its red, green and blue
 * @param brightness 1 for a lantern
 * @param reachMetres beyond which it gives no light
 */
public record Lamp(
        WorldPoint place,
        double heightMetres,
        Vector3dc colour,
        double brightness,
        double reachMetres,
        boolean castsShadows) {}
