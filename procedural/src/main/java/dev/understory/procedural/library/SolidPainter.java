package dev.understory.procedural.library;

import dev.understory.runtime.asset.Swatch;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.joml.Vector3d;

/** Paints the repeating textures of bark and stone. Values are square roots of albedos. */
final class SolidPainter {
    private SolidPainter() {}

    static int[] paint(ModelTexture skin) {
        int[] texels = new int[ModelTexture.SIDE * ModelTexture.SIDE];
        Arrays.setAll(texels, i -> {
            Vector3d colour = colourAt(
                    skin,
                    (double) (i % ModelTexture.SIDE) / ModelTexture.SIDE,
                    Math.floorDiv(i, ModelTexture.SIDE) / (double) ModelTexture.SIDE);
            return channel(colour.x) | channel(colour.y) << 8 | channel(colour.z) << 16 | 255 << 24;
        });
        return texels;
    }

    private static int channel(double value) {
        return (int) (255 * Math.max(0, Math.min(1, value)));
    }

    private static Vector3d colourAt(ModelTexture skin, double u, double v) {
        double grain = fractal(u, v, 32, 32, 1) - 0.5;
        double blotch = fractal(u, v, 4, 4, 2);
        double furrow = Math.min(1, 7 * Math.abs(fractal(u, v, 12, 3, 3) - 0.5));
        return switch (skin) {
            case PINE_BARK -> new Vector3d(0.47, 0.37, 0.3).mul(0.5 + 0.45 * furrow + 0.3 * blotch + 0.3 * grain);
            case GREY_BARK ->
                new Vector3d(0.43, 0.39, 0.33)
                        .lerp(new Vector3d(0.37, 0.41, 0.28), step(0.5, 0.65, blotch))
                        .mul(0.62 + 0.42 * furrow + 0.55 * grain);
            case BIRCH_BARK -> {
                double scar =
                        Math.max(step(0.62, 0.68, fractal(u, v, 4, 32, 4)), step(0.62, 0.68, fractal(u, v, 3, 6, 5)));
                yield new Vector3d(0.82, 0.8, 0.75).mul(1 - 0.68 * scar + 0.12 * grain);
            }
            case CULM -> {
                double node = Math.abs(v * 4 % 1 - 0.5);
                yield new Vector3d(0.38, 0.46, 0.25)
                        .mul(0.75 + 0.3 * blotch + 0.3 * step(0.08, 0.04, node) - 0.6 * step(0.03, 0.01, node));
            }
            case DEAD_WOOD ->
                new Vector3d(0.78, 0.74, 0.7)
                        .lerp(new Vector3d(0.64, 0.74, 0.48), step(0.52, 0.64, blotch))
                        .mul(0.55 + 0.45 * furrow + 0.3 * grain);
            case PLANKS, TIMBER, PLASTER, THATCH, MASONRY, CANVAS -> BuiltPainter.colourAt(skin, u, v);
            case SWATCHES -> {
                int texel = Swatch.texelAt(u, v);
                yield new Vector3d(texel & 255, texel >> 8 & 255, texel >> 16 & 255).div(255);
            }
            default -> {
                double crack = step(0.012, 0, Math.abs(fractal(u, v, 2, 4, 6) - 0.5));
                yield new Vector3d(0.7)
                        .lerp(new Vector3d(0.72, 0.76, 0.58), step(0.55, 0.62, fractal(u, v, 8, 8, 7)))
                        .mul(0.72 + 0.56 * blotch + 0.7 * grain - 0.2 * crack);
            }
        };
    }

    private static double step(double from, double to, double value) {
        return Math.max(0, Math.min(1, (value - from) / (to - from)));
    }

    /** Four octaves of value noise, from 0 to 1, that repeat over the unit square. */
    static double fractal(double u, double v, int across, int down, int seed) {
        double sum = 0;
        for (int octave = 0; octave < 4; octave++) {
            int columns = across << octave;
            int rows = down << octave;
            int x = (int) (u * columns);
            int y = (int) (v * rows);
            double fx = ease(u * columns - x);
            double fy = ease(v * rows - y);
            int salt = seed * 4 + octave;
            double top = random(x, y, salt) * (1 - fx) + random((x + 1) % columns, y, salt) * fx;
            double bottom =
                    random(x, (y + 1) % rows, salt) * (1 - fx) + random((x + 1) % columns, (y + 1) % rows, salt) * fx;
            sum += (top * (1 - fy) + bottom * fy) / (1 << octave);
        }
        return sum / 1.875;
    }

    private static double ease(double t) {
        return t * t * (3 - 2 * t);
    }

    private static double random(int x, int y, int salt) {
        return new SplittableRandom(((long) salt << 40) + ((long) y << 20) + x).nextDouble();
    }
}
