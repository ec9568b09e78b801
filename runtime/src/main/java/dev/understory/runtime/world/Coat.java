package dev.understory.runtime.world;

/**
 * A decal layer. One band of material that a decal lays on both sides of its middle line.
 *
 * @param order coats with a higher one lie on top, whichever decals they belong to
 * @param inner where the band starts, as a share of the decal's radius; {@code outer} is where it ends
 * @param ragged how far its edges wander, as a share of the radius
 * @param softMetres the width over which its edges fade
 * @param patchy 0 to 1: how much of it is worn away in patches
 * @param raisedMetres how far it seems to stand out; a rut is negative
 * @param streaks 0 to 1: how deeply it is scored along the line
 * @param followsLine whether the texture turns with the line, as laid stones do
 */
public record Coat(
        int material,
        int order,
        double inner,
        double outer,
        double ragged,
        double softMetres,
        double opacity,
        double patchy,
        double raisedMetres,
        double streaks,
        boolean followsLine) {

    /** How far beyond its band any of it can lie. */
    public double fringeMetres(double radiusMetres) {
        return 1.5 * ragged * radiusMetres + softMetres;
    }
}
