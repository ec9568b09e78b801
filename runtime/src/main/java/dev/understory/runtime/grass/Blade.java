package dev.understory.runtime.grass;

import org.joml.Vector3dc;

/**
 * A blade as it was drawn, in the world's metres.
 *
 * @param material the index of its type in the palette
 * @param segments along its strip
 */
public record Blade(Vector3dc root, Vector3dc tip, double widthMetres, int material, int segments) {}
