package dev.understory.procedural.library;

import java.util.SplittableRandom;
import org.joml.Vector3d;

/** Seeded random numbers in the forms that the generators want. */
final class SeededRandom {
    /** Successive turns by this angle never line up. */
    static final double GOLDEN_ANGLE = 2.399963;

    private final SplittableRandom random;

    SeededRandom(long seed) {
        random = new SplittableRandom(seed);
    }

    double between(double least, double most) {
        return least + (most - least) * random.nextDouble();
    }

    double around(double spread) {
        return between(-spread, spread);
    }

    double angle() {
        return between(0, 2 * Math.PI);
    }

    Vector3d direction() {
        return heading(angle(), Math.asin(around(1)));
    }

    static Vector3d heading(double azimuth, double elevation) {
        return new Vector3d(
                Math.cos(azimuth) * Math.cos(elevation), Math.sin(elevation), Math.sin(azimuth) * Math.cos(elevation));
    }
}
