package dev.understory.procedural.texture;

import java.util.Random;
import org.joml.Vector3d;

/** Paints the soft grounds. */
final class SoilPainter {
    private SoilPainter() {}

    static void grass(Canvas canvas, Random random) {
        earth(canvas, random, 0x434C28, 0x565A30, 1);
        new DebrisPainter(canvas, random).tufts(5600, 8, 0x55703A, 0x9C9660);
    }

    static void dirt(Canvas canvas, Random random) {
        earth(canvas, random, 0x66553F, 0x86735A, 5);
        new DebrisPainter(canvas, random)
                .stones(2600, 1.3, 10, 0.5, 0.5, 0x77695A, 0x9A9184)
                .twigs(120, 9, 0.8, 0x4A3C2C, 0x9A8A62);
    }

    static void gravel(Canvas canvas, Random random) {
        earth(canvas, random, 0x85765F, 0x9C8D75, 2.5);
        new DebrisPainter(canvas, random)
                .stones(9000, 1.2, 4.5, 0.4, 0.5, 0x7C7468, 0xB0A898)
                .stones(420, 4, 13, 0.4, 0.55, 0x6A655C, 0xBAB2A2);
    }

    static void litter(Canvas canvas, Random random) {
        earth(canvas, random, 0x352B1E, 0x4C3E2A, 3);
        new DebrisPainter(canvas, random)
                .leaves(5200, 8, 0x5E4830, 0x7A5C38, 0x94764A, 0x6E5C3A, 0x82583A)
                .twigs(260, 20, 1, 0x3C3024, 0x7C6C54);
    }

    static void mud(Canvas canvas, Random random) {
        float[] lumps = Noises.fractal(random, 64, 0.55);
        float[] grain = Noises.fractal(random, 8, 0.8);
        for (int at = 0; at < Canvas.COUNT; at++) {
            double dry = Canvas.smooth(lumps[at], -0.6, 0.3);
            double height = 6 * Math.max(lumps[at], -0.5) + 0.7 * grain[at] * dry;
            canvas.set(
                    at, Canvas.between(0x41382C, 0x5A4E3E, dry), 1 + 0.18 * grain[at] * dry, height, 0.42 + 0.4 * dry);
        }
        new DebrisPainter(canvas, random).stones(260, 1.5, 6, 0.7, 0.7, 0x554C40, 0x6C645A);
    }

    static void moss(Canvas canvas, Random random) {
        float[] cushions = Noises.fractal(random, 32, 0.6);
        float[] colour = Noises.fractal(random, 128, 0.8);
        float[] grain = Noises.fractal(random, 4, 1);
        for (int at = 0; at < Canvas.COUNT; at++) {
            double mound = Math.sqrt(Math.abs(cushions[at]));
            canvas.set(
                    at,
                    Canvas.between(0x3F4C26, 0x6C7636, 0.1 + 0.6 * mound + 0.35 * colour[at]),
                    1 + 0.4 * grain[at],
                    3 * mound + 0.8 * grain[at],
                    0.95);
        }
        new DebrisPainter(canvas, random).leaves(160, 6, 0x6E5434, 0x94764A).twigs(110, 14, 0.8, 0x3C3024, 0x7C6C54);
    }

    static void sand(Canvas canvas, Random random) {
        drifts(canvas, random, 0xB5A584, 0xC7B998, 1.5, 0.16);
        new DebrisPainter(canvas, random).stones(320, 1, 3, 0.8, 0.4, 0x8A8070, 0xDDD5C5);
    }

    static void snow(Canvas canvas, Random random) {
        drifts(canvas, random, 0xD9DFE8, 0xE6E9EE, 0.5, 0.04);
    }

    private static void earth(Canvas canvas, Random random, int from, int to, double relief) {
        float[] clods = Noises.fractal(random, 64, 0.68);
        float[] colour = Noises.fractal(random, 64, 0.85);
        float[] grain = Noises.fractal(random, 4, 1);
        for (int at = 0; at < Canvas.COUNT; at++) {
            Vector3d albedo = Canvas.between(from, to, 0.5 + 0.4 * colour[at] + 0.2 * clods[at]);
            canvas.set(at, albedo, 1 + 0.3 * grain[at], relief * clods[at] + 0.4 * grain[at], 0.92);
        }
    }

    /** Ripples that the wind has left, fading in and out. */
    private static void drifts(Canvas canvas, Random random, int from, int to, double ripples, double graininess) {
        float[] warp = Noises.fractal(random, 64, 0.4);
        float[] mounds = Noises.fractal(random, 64, 0.5);
        float[] grain = Noises.fractal(random, 4, 1.2);
        for (int at = 0; at < Canvas.COUNT; at++) {
            double phase = (7 * (at % Canvas.SIDE) + 19 * Math.floorDiv(at, Canvas.SIDE)) * 2 * Math.PI / Canvas.SIDE
                    + 7 * warp[at];
            double ripple = Math.sin(phase + 0.5 * Math.cos(phase)) * Canvas.smooth(mounds[at], -0.6, 0.6);
            double height = 0.6 * ripples * ripple + 3.5 * mounds[at] + 0.2 * grain[at];
            canvas.set(
                    at,
                    Canvas.between(from, to, 0.5 + 0.15 * ripple + 0.3 * mounds[at]),
                    1 + graininess * grain[at],
                    height,
                    0.85);
        }
    }
}
