package dev.understory.runtime.render;

import org.joml.Matrix4d;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A sphere of the world as one shadow map sees it. */
record Cascade(Vector3dc centre, double radius, Vector3dc light, int side) {
    /** Drawn larger than needed, so that it can be kept while the camera moves a little. */
    private static final double SLACK = 1.15;

    /** Casters this far towards the light are still drawn. */
    private static final double DEPTH_METRES = 12_000;

    /** The cascade for the part of the camera's view between two distances. */
    static Cascade covering(Frame frame, double near, double far, int side) {
        double spread = Camera.HALF_HEIGHT * Math.hypot(1, frame.aspect());
        double middle = Math.min(far, (near + far) / 2 * (1 + spread * spread / 2));
        double needed = Math.max(middle - near, Math.hypot(far - middle, 0.8 * far * spread));
        // Steps of size and of place keep a shadow's edge still while the camera moves.
        double radius = Math.pow(1.25, Math.ceil(Math.log(needed * SLACK) / Math.log(1.25)));
        Vector3d light = frame.environment().lightDirection();
        Matrix4d turn = turn(light);
        double texel = 2 * radius / side;
        Vector3d centre =
                frame.camera().forward().mul(middle).add(frame.camera().position());
        turn.transformPosition(centre).div(texel).round().mul(texel);
        return new Cascade(turn.transpose().transformPosition(centre), radius, light, side);
    }

    private static Matrix4d turn(Vector3dc light) {
        return new Matrix4d().lookAlong(light.negate(new Vector3d()), new Vector3d(0, 1, 0));
    }

    boolean canStandInFor(Cascade wanted) {
        return light.equals(wanted.light)
                && radius == wanted.radius
                && centre.distance(wanted.centre) < radius * (1 - 1 / SLACK);
    }

    double texelMetres() {
        return 2 * radius / side;
    }

    View view(Vector3dc eye) {
        Matrix4d clip = new Matrix4d()
                .translation(0, 0, radius / (radius + DEPTH_METRES))
                .scale(1 / radius, -1 / radius, 1 / (radius + DEPTH_METRES))
                .mul(turn(light))
                .translate(eye.sub(centre, new Vector3d()));
        return new View(eye, new Matrix4f(clip), light, texelMetres());
    }
}
