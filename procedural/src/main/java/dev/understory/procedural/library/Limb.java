package dev.understory.procedural.library;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A trunk, branch or frond: a cubic Bezier curve. */
record Limb(Vector3dc start, Vector3dc first, Vector3dc second, Vector3dc end) {
    /** A curve that strays from the straight line by the given offsets, a third and two thirds of the way along. */
    static Limb bent(Vector3dc start, Vector3dc end, Vector3dc early, Vector3dc late) {
        return new Limb(
                start,
                start.lerp(end, 1.0 / 3, new Vector3d()).add(early),
                start.lerp(end, 2.0 / 3, new Vector3d()).add(late),
                end);
    }

    Vector3d at(double t) {
        double s = 1 - t;
        return new Vector3d()
                .fma(s * s * s, start)
                .fma(3 * s * s * t, first)
                .fma(3 * s * t * t, second)
                .fma(t * t * t, end);
    }

    Vector3d direction(double t) {
        return at(t + 0.01).sub(at(t - 0.01)).normalize();
    }

    double length() {
        return start.distance(end);
    }
}
