package dev.understory.procedural.texture;

import java.util.Random;
import org.joml.Vector3d;

/** Paints the stony grounds. */
final class StonePainter {
    private StonePainter() {}

    /** Tilted facets at two sizes, with cracks, beds and lichen. */
    static void rock(Canvas canvas, Random random) {
        float[] warpX = Noises.fractal(random, 64, 0.55);
        float[] warpY = Noises.fractal(random, 64, 0.55);
        float[] rough = Noises.fractal(random, 32, 0.75);
        float[] lichen = Noises.fractal(random, 32, 0.9);
        Noises.Cells blocks = new Noises.Cells(random, 5, 8, 1);
        Noises.Cells flakes = new Noises.Cells(random, 13, 28, 1);
        for (int at = 0; at < Canvas.COUNT; at++) {
            double x = at % Canvas.SIDE + 14 * warpX[at];
            double y = Math.floorDiv(at, Canvas.SIDE) + 9 * warpY[at];
            Noises.Cell block = blocks.at(x, y);
            Noises.Cell flake = flakes.at(x, y);
            double crack = Canvas.smooth(block.edge(), 2.2, 0) * Canvas.smooth(warpX[at], -0.5, 0.3);
            double height = facet(block, 0.5) + facet(flake, 0.4) + 2.4 * rough[at] - 2.5 * crack;
            Vector3d colour = Canvas.between(
                    0x5E5B57,
                    0x7C756A,
                    0.5 * block.dice().z() + 0.4 * flake.dice().z() + 0.4 * warpY[at]);
            colour.lerp(Canvas.albedoOf(0x8E9078), 0.6 * Canvas.smooth(lichen[at] + 0.4 * warpX[at], 0.55, 0.75));
            canvas.set(at, colour, (1 + 0.3 * rough[at]) * (1 - 0.45 * crack), height, 0.75);
        }
    }

    private static double facet(Noises.Cell cell, double tilt) {
        double lean = (cell.dice().x() - 0.5) * cell.east() + (cell.dice().y() - 0.5) * cell.south();
        return tilt * lean * Canvas.smooth(cell.edge(), -1, 3);
    }

    static void scree(Canvas canvas, Random random) {
        grit(canvas, random, 0x5C574F);
        new DebrisPainter(canvas, random)
                .stones(7000, 2, 9, 0, 0.2, 0x6C675F, 0x938D82)
                .stones(520, 8, 30, 0, 0.1, 0x747068, 0x999388);
    }

    static void shingle(Canvas canvas, Random random) {
        grit(canvas, random, 0x665D4C);
        new DebrisPainter(canvas, random)
                .stones(7000, 2, 6, 0.9, 0.3, 0x6A6458, 0x968B76)
                .stones(1100, 5, 18, 0.85, 0.2, 0x6A6A66, 0xA09884);
    }

    /** Rows of worn setts, with earth and moss between them. */
    static void paving(Canvas canvas, Random random) {
        float[] warp = Noises.fractal(random, 32, 0.5);
        float[] rough = Noises.fractal(random, 16, 0.85);
        float[] moss = Noises.fractal(random, 128, 0.7);
        Noises.Cells setts = new Noises.Cells(random, 11, 16, 0.75);
        for (int at = 0; at < Canvas.COUNT; at++) {
            Noises.Cell sett =
                    setts.at(at % Canvas.SIDE + 2.5 * warp[at], Math.floorDiv(at, Canvas.SIDE) + 2 * moss[at]);
            double edge = sett.edge() + 0.9 * rough[at];
            double stone = Canvas.smooth(edge, 0.9, 2);
            Vector3d top = Canvas.between(0x767570, 0x948A78, sett.dice().z())
                    .mul(0.75 + 0.5 * sett.dice().x());
            Vector3d joint = Canvas.between(0x5E5342, 0x4C5530, 0.5 + 1.5 * moss[at]);
            double height = (2.4 + sett.dice().y()) * Canvas.smooth(edge, 0, 5) + facet(sett, 0.16) + 0.55 * rough[at];
            canvas.set(at, joint.lerp(top, stone), 1 + 0.25 * rough[at], height, 0.95 - 0.33 * stone);
        }
    }

    private static void grit(Canvas canvas, Random random, int colour) {
        float[] heaps = Noises.fractal(random, 64, 0.5);
        float[] grain = Noises.fractal(random, 4, 1);
        Vector3d albedo = Canvas.albedoOf(colour);
        for (int at = 0; at < Canvas.COUNT; at++) {
            canvas.set(at, albedo, 1 + 0.4 * grain[at], 4 * heaps[at] + 0.5 * grain[at], 0.9);
        }
    }
}
