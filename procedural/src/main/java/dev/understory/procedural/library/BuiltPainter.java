package dev.understory.procedural.library;

import org.joml.Vector3d;

/** Paints the repeating textures of the kit, each 2 m a side with its grain along u. Values are square roots of albedos. */
final class BuiltPainter {
    private BuiltPainter() {}

    static Vector3d colourAt(ModelTexture skin, double u, double v) {
        double grain = SolidPainter.fractal(u, v, 2, 32, 11) - 0.5;
        double blotch = SolidPainter.fractal(u, v, 3, 3, 12) - 0.5;
        double speck = SolidPainter.fractal(u, v, 32, 32, 13) - 0.5;
        return switch (skin) {
            case PLANKS -> {
                int board = (int) (v * 10);
                double gap = Math.min(v * 10 % 1 * 9, (u + board * 0.37) % 1 * 120);
                yield new Vector3d(0.5, 0.41, 0.31)
                        .lerp(new Vector3d(0.45, 0.43, 0.39), board * 0.618 % 1)
                        .mul((0.88 + 0.24 * (board * 0.414 % 1) + 0.5 * grain + 0.15 * blotch)
                                * (0.5 + 0.5 * Math.min(1, gap)));
            }
            case TIMBER -> new Vector3d(0.3, 0.235, 0.18).mul(1 + 0.7 * grain + 0.3 * blotch);
            case PLASTER ->
                new Vector3d(0.74, 0.7, 0.6)
                        .lerp(new Vector3d(0.6, 0.54, 0.42), Math.max(0, 2.5 * blotch))
                        .mul(1 + 0.14 * speck);
            case THATCH -> {
                double straw = SolidPainter.fractal(u, v, 32, 3, 14) - 0.5;
                double course = (v * 5 + 1 + 0.8 * straw) % 1;
                yield new Vector3d(0.52, 0.44, 0.29)
                        .lerp(new Vector3d(0.36, 0.37, 0.24), Math.max(0, 3 * blotch))
                        .mul(0.8 + 0.22 * course + 0.9 * straw);
            }
            case MASONRY -> {
                double row = v * 8 + 0.5 * blotch + 8;
                double column = u * 5 + (int) row % 8 * 0.41 + 0.3 * speck + 5;
                double joint = Math.min(Math.min(row % 1, 1 - row % 1) * 9, Math.min(column % 1, 1 - column % 1) * 14);
                yield new Vector3d(0.47, 0.46, 0.42)
                        .mul((0.85 + 0.3 * (((int) row % 8 * 5 + (int) column % 5) * 0.618 % 1) + 0.5 * speck)
                                * (0.5 + 0.5 * Math.min(1, joint)));
            }
            default ->
                new Vector3d(0.68, 0.63, 0.52).mul((1 + 0.3 * blotch + 0.08 * speck) * (u * 3 % 1 < 0.025 ? 0.8 : 1));
        };
    }
}
