package dev.understory.runtime.render;

import dev.understory.runtime.api.Internal;
import org.joml.Matrix4f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4f;

/** Where the eye is and looks. Yaw 0 faces north and grows clockwise; pitch grows upwards. Both are in radians. */
public record Camera(Vector3dc position, double yaw, double pitch) {
    /** The tangent of half the vertical field of view, which is 50 degrees. */
    public static final double HALF_HEIGHT = Math.tan(Math.toRadians(25));

    /** How far from the world's corner the eye may be. */
    public static final double FARTHEST_METRES = 2e6;

    @Internal
    public static final double NEAR_METRES = 0.1;

    public static Camera lookingAt(Vector3dc position, Vector3dc target) {
        Vector3d way = target.sub(position, new Vector3d());
        double across = Math.hypot(way.x, way.z);
        return new Camera(position, across == 0 ? 0 : Math.atan2(way.x, -way.z), Math.atan2(way.y, across));
    }

    public Vector3d forward() {
        return new Vector3d(Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), -Math.cos(yaw) * Math.cos(pitch));
    }

    public Vector3d right() {
        return new Vector3d(Math.cos(yaw), 0, Math.sin(yaw));
    }

    public Vector3d up() {
        return right().cross(forward());
    }

    /** The unit direction through a point of the picture; {@code u} and {@code v} run from 0 to 1 from the top left. */
    public Vector3d directionAt(double u, double v, double aspect) {
        return forward()
                .fma((2 * u - 1) * HALF_HEIGHT * aspect, right())
                .fma((1 - 2 * v) * HALF_HEIGHT, up())
                .normalize();
    }

    /** From eye-relative metres to clip space, with y flipped and depth reversed out to infinity. */
    public Matrix4f clipFromEye(double aspect) {
        return new Matrix4f()
                .setRow(0, row(right().div(HALF_HEIGHT * aspect)))
                .setRow(1, row(up().div(-HALF_HEIGHT)))
                .setRow(2, new Vector4f(0, 0, 0, (float) NEAR_METRES))
                .setRow(3, row(forward()));
    }

    private static Vector4f row(Vector3d axis) {
        return new Vector4f((float) axis.x, (float) axis.y, (float) axis.z, 0);
    }
}
