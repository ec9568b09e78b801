package dev.understory.runtime.grass;

/**
 * How much grass is drawn.
 *
 * @param fullMetres out to here every blade stands; beyond it their number falls with the square of the distance
 * @param endMetres where the last have faded into the ground; at most 200
 * @param finestLevel 0 lets near blades have eight segments, and 1 four
 */
public record GrassDetail(double fullMetres, double endMetres, int finestLevel) {
    /** What an eye high above the ground adds to the square of {@link #fullMetres}. */
    private static final double MOST_ADDED = 26;

    /** From higher up the eye sees between the blades, and each covers few pixels, so there are more. */
    GrassDetail seenFrom(double clearanceMetres) {
        return with(Math.sqrt(fullMetres * fullMetres + Math.max(0, Math.min(MOST_ADDED, 4 * (clearanceMetres - 2)))));
    }

    GrassDetail with(double otherFullMetres) {
        return new GrassDetail(otherFullMetres, endMetres, finestLevel);
    }

    /** In whole rows of the images that hold them. */
    int mostCandidates() {
        return 8192 * (int) Math.ceil(fullMetres * fullMetres + MOST_ADDED);
    }
}
