package dev.understory.runtime.world;

import dev.understory.runtime.api.Internal;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How an instance looks, apart from where it stands.
 *
 * @param leanEast how far its top moves east for each metre up; {@code leanSouth} likewise
 * @param tint 0xRRGGBB, each the square root of an albedo
 */
public record Traits(
        int model,
        double scale,
        double footprintMetres,
        double yawDegrees,
        double leanEast,
        double leanSouth,
        int tint) {
    /** Unpacks the three words of shaders/common/instance.glsl. */
    static Traits unpack(int first, int second, int third) {
        return new Traits(
                modelOf(first, second, third),
                (second & 0xFFF) / 256.0,
                ((second >>> 12) & 0x7FF) / 100.0,
                (first >>> 24) * 360.0 / 256,
                (second >> 24) / 127.0,
                (third >> 24) / 127.0,
                Integer.reverseBytes(third) >>> 8);
    }

    /** From its model's axes to the world's, as shaders/models/mesh.vert has it. */
    public Matrix4d at(Vector3dc foot) {
        Vector3d up = new Vector3d(leanEast, 1, leanSouth).normalize();
        Vector3d right = Pose.about(1, yawDegrees).getColumn(0, new Vector3d());
        right.fma(-right.dot(up) / (1 + up.y), up.add(0, 1, 0, new Vector3d()));
        return new Matrix4d(new Matrix3d(right, up, right.cross(up, new Vector3d())).scale(scale)).setTranslation(foot);
    }

    public int[] pack(int layer, int lastLevel) {
        return packed(
                model,
                layer << 10 | lastLevel << 21 | round(yawDegrees * 256 / 360) << 24,
                round(scale * 256) | round(footprintMetres * 100) << 12 | round(leanEast * 127) << 24,
                Integer.reverseBytes(tint << 8) | round(leanSouth * 127) << 24);
    }

    @Internal
    public Traits withModel(int other) {
        return new Traits(other, scale, footprintMetres, yawDegrees, leanEast, leanSouth, tint);
    }

    static int modelOf(int first, int second, int third) {
        int high = (third & 1) | (third >> 7 & 2) | (third >> 14 & 4);
        return (first & 0x3FF) | (high * (second >> 23 & 1)) << 10;
    }

    /** Three words that have all but a model, with one put in. */
    @Internal
    public static int[] packed(int model, int first, int second, int third) {
        int high = model >> 10;
        return high == 0
                ? new int[] {first | model, second, third}
                : new int[] {
                    first | (model & 0x3FF),
                    second | 1 << 23,
                    (third & ~0x010101) | (high & 1) | (high & 2) << 7 | (high & 4) << 14
                };
    }

    private static int round(double value) {
        return (int) Math.round(value);
    }
}
