package dev.understory.runtime.render;

import dev.understory.runtime.io.InputException;

/**
 * The lens of a camera whose film is 24 mm high.
 *
 * @param fStop the focal length over the aperture; at {@link #PINHOLE} everything is sharp
 * @param exposureStops how many times the light is doubled, beyond what the eye would adapt to
 */
public record Lens(double focalMillimetres, double focusMetres, double fStop, double exposureStops) {
    public static final double PINHOLE = 22;

    /** That of {@link Camera#HALF_HEIGHT}. */
    public static final Lens USUAL = new Lens(12 / Camera.HALF_HEIGHT, 20, PINHOLE, 0);

    public Lens {
        InputException.requireRange("the focal length in millimetres", focalMillimetres, 12, 300);
        InputException.requireRange("the focus in metres", focusMetres, 0.4, 100_000);
        InputException.requireRange("the f-stop", fStop, 0.5, PINHOLE);
        InputException.requireRange("the exposure in stops", exposureStops, -4, 4);
    }

    /** The tangent of half the vertical field of view. */
    public double halfHeight() {
        return 12 / focalMillimetres;
    }
}
