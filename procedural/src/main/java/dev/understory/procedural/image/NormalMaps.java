package dev.understory.procedural.image;

import java.util.function.IntBinaryOperator;
import org.joml.Vector3d;

/** Conversions of normal maps, whose green points up. */
final class NormalMaps {
    /** White in a bump map stands this share of the texture's side above black. */
    private static final double RELIEF = 0.01;

    private NormalMaps() {}

    /** With x in alpha and y in green, made unit length first, since z is worked out from them. */
    static int[] swizzled(int[] normals) {
        int[] texels = new int[normals.length];
        for (int at = 0; at < texels.length; at++) {
            double x = Pixels.channel(normals[at], 0) - 127.5;
            double y = Pixels.channel(normals[at], 1) - 127.5;
            double z = Pixels.channel(normals[at], 2) - 127.5;
            // A map of two channels has nothing in blue.
            double scale = z < -120 ? 1 : 127.5 / Math.sqrt(x * x + y * y + z * z);
            texels[at] = (int) (128 + Math.min(127, x * scale)) << 24 | (int) (128 + Math.min(127, y * scale)) << 8;
        }
        return texels;
    }

    static int[] ofHeights(int side, int[] heights) {
        IntBinaryOperator height = (x, y) -> heights[(y & (side - 1)) * side + (x & (side - 1))] & 255;
        double scale = RELIEF * side / 255 / 2;
        int[] normals = new int[heights.length];
        for (int at = 0; at < normals.length; at++) {
            int x = at % side;
            int y = at / side;
            Vector3d normal = new Vector3d(
                            scale * (height.applyAsInt(x - 1, y) - height.applyAsInt(x + 1, y)),
                            scale * (height.applyAsInt(x, y + 1) - height.applyAsInt(x, y - 1)),
                            1)
                    .normalize(127)
                    .add(128, 128, 128);
            normals[at] = (int) normal.x | (int) normal.y << 8 | (int) normal.z << 16;
        }
        return normals;
    }
}
