package dev.understory.procedural.texture;

import java.util.Random;
import org.joml.Vector3d;

/** Strews small things over a canvas: stones, leaves, twigs and blades. */
final class DebrisPainter {
    private final Canvas canvas;
    private final Random random;
    private final float[] floor;
    private final float[] grain;

    /** Things rest on the canvas as it is now. */
    DebrisPainter(Canvas canvas, Random random) {
        this.canvas = canvas;
        this.random = random;
        floor = canvas.height.clone();
        grain = Noises.fractal(random, 8, 0.9);
    }

    /** Most are small. A {@code roundness} of 0 gives broken stones with flat faces, and 1 pebbles. */
    DebrisPainter stones(int count, double smallest, double largest, double roundness, double sunk, int from, int to) {
        for (int i = 0; i < count; i++) {
            double size = smallest * Math.pow(largest / smallest, Math.pow(random.nextDouble(), 2.5));
            Canvas.Spot spot = anywhere(size, size * random.nextDouble(0.55, 0.9));
            double tall = 0.6 * spot.halfWidth();
            Canvas.Form broken = broken();
            Canvas.Form form = (along, across) -> {
                double inside = 1 - along * along - across * across;
                double round = Math.signum(inside) * Math.sqrt(Math.abs(inside));
                return tall * (roundness * round + (1 - roundness) * broken.heightAt(along, across));
            };
            Vector3d colour = Canvas.between(from, to, random.nextDouble()).mul(random.nextDouble(0.75, 1.25));
            canvas.lay(spot, form, floor, -sunk * tall + (1 - sunk) * 3 * random.nextDouble(), colour, grain, 0.75);
        }
        return this;
    }

    /** The lowest of a tilted top and six steep sides. */
    private Canvas.Form broken() {
        double[] planes = new double[3 * 7];
        for (int side = 0; side < 7; side++) {
            double turn = side * Math.PI / 3 + random.nextDouble(0.7);
            double steepness = side == 0 ? 0.45 : random.nextDouble(1.6, 4);
            planes[3 * side] = steepness * Math.cos(turn);
            planes[3 * side + 1] = steepness * Math.sin(turn);
            planes[3 * side + 2] = side == 0 ? 0.9 : steepness * random.nextDouble(0.6, 0.85);
        }
        return (along, across) -> {
            double lowest = 9;
            for (int at = 0; at < planes.length; at += 3) {
                lowest = Math.min(lowest, planes[at + 2] - planes[at] * along - planes[at + 1] * across);
            }
            return lowest;
        };
    }

    DebrisPainter leaves(int count, double halfLength, int... colours) {
        for (int i = 0; i < count; i++) {
            double size = halfLength * random.nextDouble(0.6, 1.3);
            double curl = random.nextDouble(-0.5, 1.4);
            double tilt = random.nextDouble(-0.8, 0.8);
            Canvas.Form form = (along, across) -> Math.abs(across) < (1 - along * along) * (1 - 0.25 * along)
                    ? 1.5 + curl * Math.abs(across) + tilt * along
                    : 0;
            double lift = 3 * random.nextDouble();
            // Those underneath are older and darker.
            Vector3d colour = Canvas.between(pick(colours), pick(colours), random.nextDouble())
                    .mul(0.55 + 0.2 * lift);
            canvas.lay(anywhere(size, 0.55 * size), form, floor, lift - 1, colour, grain, 0.7);
        }
        return this;
    }

    DebrisPainter twigs(int count, double halfLength, double halfWidth, int from, int to) {
        for (int i = 0; i < count; i++) {
            Canvas.Spot spot = anywhere(halfLength * random.nextDouble(0.4, 1.3), 4 * halfWidth);
            Vector3d colour = Canvas.between(from, to, random.nextDouble());
            canvas.lay(
                    spot, bent(random.nextDouble(-0.7, 0.7), 0.3), floor, 4 * random.nextDouble(), colour, grain, 0.85);
        }
        return this;
    }

    /** Blades that fan out from each tuft, and lean as their neighbours do. */
    DebrisPainter tufts(int count, double halfLength, int green, int dry) {
        float[] lean = Noises.fractal(random, 128, 0.5);
        float[] vigour = Noises.fractal(random, 64, 0.8);
        for (int i = 0; i < count; i++) {
            Canvas.Spot root = anywhere(0, 0);
            int at = Canvas.indexOf((int) root.x(), (int) root.y());
            double size = random.nextDouble(0.6, 1.2) + 0.3 * vigour[at];
            double dryness = 0.45 * random.nextDouble() - 0.3 * vigour[at];
            for (int blade = 0; blade < 9; blade++) {
                double turn = 4 * lean[at] + 1.3 * random.nextGaussian();
                double half = halfLength * size * random.nextDouble(0.6, 1.2);
                Canvas.Spot spot = new Canvas.Spot(
                        root.x() + Canvas.SIDE + half * Math.cos(turn),
                        root.y() + Canvas.SIDE + half * Math.sin(turn),
                        turn,
                        half,
                        3.4);
                double lift = 2.5 * size * random.nextDouble();
                Vector3d colour = Canvas.between(green, dry, random.nextInt(14) == 0 ? 1 : dryness)
                        .mul(0.62 + 0.3 * lift);
                canvas.lay(spot, bent(random.nextDouble(-0.7, 0.7), 0.8), floor, lift, colour, grain, 0.8);
            }
        }
        return this;
    }

    /** A thin arc, a quarter as wide as its spot, that tapers and rises towards its tip. */
    private static Canvas.Form bent(double bend, double rise) {
        return (along, across) ->
                Math.abs(across - bend * along * along) < 0.25 * (1 - 0.5 * rise * along) ? 1.2 + rise * along : 0;
    }

    private Canvas.Spot anywhere(double halfLength, double halfWidth) {
        return new Canvas.Spot(
                random.nextDouble(Canvas.SIDE),
                random.nextDouble(Canvas.SIDE),
                random.nextDouble(2 * Math.PI),
                halfLength,
                halfWidth);
    }

    private int pick(int[] colours) {
        return colours[random.nextInt(colours.length)];
    }
}
