package dev.understory.procedural.image;

import java.util.Arrays;

/** The sRGB transfer function. */
public final class Srgb {
    private static final int STEPS = 16384;
    private static final float[] LINEAR = new float[256];
    private static final int[] ENCODED = new int[STEPS + 1];

    static {
        for (int value = 0; value < LINEAR.length; value++) {
            LINEAR[value] = (float) toLinear(value / 255.0);
        }
        Arrays.setAll(ENCODED, step -> (int) Math.round(255 * fromLinear((double) step / STEPS)));
    }

    private Srgb() {}

    public static double toLinear(double encoded) {
        return encoded <= 0.04045 ? encoded / 12.92 : Math.pow((encoded + 0.055) / 1.055, 2.4);
    }

    public static double fromLinear(double linear) {
        return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
    }

    /** Of a byte. */
    public static float decode(int value) {
        return LINEAR[value];
    }

    /** To a byte. */
    public static int encode(double linear) {
        return ENCODED[(int) (Math.max(0, Math.min(1, linear)) * STEPS + 0.5)];
    }
}
