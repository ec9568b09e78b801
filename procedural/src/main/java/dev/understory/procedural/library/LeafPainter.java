package dev.understory.procedural.library;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.function.Consumer;

/** Paints the sprigs on leaf cards. Each grows from the middle of the bottom edge, in a unit square with y up. */
final class LeafPainter {
    private final SeededRandom random;
    private final Graphics2D canvas;

    private LeafPainter(SeededRandom random, Graphics2D canvas) {
        this.random = random;
        this.canvas = canvas;
    }

    static int[] paint(ModelTexture skin) {
        BufferedImage image = new BufferedImage(ModelTexture.SIDE, ModelTexture.SIDE, BufferedImage.TYPE_INT_ARGB);
        Graphics2D canvas = image.createGraphics();
        canvas.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        canvas.transform(new AffineTransform(
                ModelTexture.SIDE, 0, 0, -ModelTexture.SIDE, ModelTexture.SIDE / 2.0, ModelTexture.SIDE));
        LeafPainter painter = new LeafPainter(new SeededRandom(skin.index()), canvas);
        switch (skin) {
            case PINE_NEEDLES -> painter.spray(4, 3, painter::tuft);
            case OAK_LEAVES -> painter.spray(5, 7, at -> painter.blade(at, 0.1, 0.3, 3));
            case MAPLE_LEAVES -> painter.spray(5, 5, painter::star);
            case BIRCH_LEAVES -> painter.spray(6, 8, at -> painter.blade(at, 0.068, 0.36, 0));
            case BAMBOO_LEAVES -> painter.spray(4, 6, at -> painter.blade(at, 0.16, 0.1, 0));
            case SHRUB_LEAVES -> painter.spray(4, 5, at -> painter.blade(at, 0.125, 0.36, 0));
            case SMALL_LEAVES -> painter.spray(6, 9, at -> painter.blade(at, 0.085, 0.24, 0));
            case CEDAR_BOUGH -> painter.bough();
            default -> painter.frond();
        }
        canvas.dispose();
        int[] texels = image.getRGB(0, 0, ModelTexture.SIDE, ModelTexture.SIDE, null, 0, ModelTexture.SIDE);
        Arrays.setAll(texels, i -> Integer.rotateRight(Integer.reverseBytes(texels[i]), 8));
        return texels;
    }

    /** A point and a heading, in radians clockwise from up. */
    private record Pose(double x, double y, double angle) {
        Pose ahead(double distance) {
            return new Pose(x + distance * Math.sin(angle), y + distance * Math.cos(angle), angle);
        }

        Pose turned(double by) {
            return new Pose(x, y, angle + by);
        }
    }

    /** A stem with twigs to both sides and leaves along them, inside a rounded outline. */
    private void spray(int twigPairs, int leavesPerTwig, Consumer<Pose> leaf) {
        Pose root = new Pose(0, 0, 0);
        line(root, 0.6, 0.008, 0.42);
        for (int twig = 0; twig <= 2 * twigPairs; twig++) {
            double share = twig / (2.0 * twigPairs);
            double turn = (twig % 2 == 0 ? 1 : -1) * (1.1 * (1 - share * share) + random.around(0.12));
            Pose pose = root.ahead(0.1 + 0.47 * share).turned(turn);
            double length = random.between(0.27, 0.36) * (1 - 0.15 * share);
            line(pose, length, 0.005, 0.42);
            for (int index = 1; index <= leavesPerTwig; index++) {
                double aside = index == leavesPerTwig ? 0 : (index % 2 == 0 ? 0.85 : -0.85);
                leaf.accept(pose.ahead(length * index / leavesPerTwig).turned(aside + random.around(0.35)));
            }
        }
    }

    /** A pointed leaf, with one half a little darker, as if folded along its vein. */
    private void blade(Pose at, double length, double width, int lobes) {
        double size = length * random.between(0.8, 1.15);
        double grey = random.between(0.56, 0.94);
        double warmth = random.around(0.05);
        for (int side = -1; side <= 1; side += 2) {
            Path2D.Double half = new Path2D.Double();
            half.moveTo(at.x(), at.y());
            for (int step = 1; step <= 18; step++) {
                double t = step / 18.0;
                double wave = 1 + 0.22 * Math.sin(t * 2 * Math.PI * lobes);
                Pose edge = at.ahead(size * t)
                        .turned(side * Math.PI / 2)
                        .ahead(size * width * wave * Math.sin(Math.PI * Math.pow(t, 0.8)));
                half.lineTo(edge.x(), edge.y());
            }
            canvas.setColor(colour(grey + 0.04 * side, warmth));
            canvas.fill(half);
        }
        line(at, size * 0.8, 0.004, grey - 0.04);
    }

    private void star(Pose at) {
        for (int lobe = -2; lobe <= 2; lobe++) {
            blade(at.ahead(0.02).turned(lobe * 0.72), 0.088 - 0.014 * Math.abs(lobe), 0.2, 0);
        }
    }

    private void tuft(Pose at) {
        double grey = random.between(0.6, 0.78);
        for (int needle = 0; needle < 26; needle++) {
            line(
                    at.ahead(random.around(0.02)).turned(random.around(1.5)),
                    random.between(0.07, 0.12),
                    0.0065,
                    grey + random.around(0.1));
        }
    }

    /** Side shoots thick with short needles, longest a third of the way out and paler at their tips. */
    private void bough() {
        Pose root = new Pose(0, 0, 0);
        line(root, 0.9, 0.014, 0.4);
        for (int shoot = 0; shoot < 30; shoot++) {
            double share = shoot / 30.0;
            double length = 0.56 * Math.min(0.45 + 2.2 * share, 1.25 * (1 - share) + 0.06) * random.between(0.65, 0.95);
            Pose pose = root.ahead(0.1 + 0.78 * share).turned((shoot % 2 == 0 ? 1 : -1) * random.between(0.7, 1.05));
            needles(pose, length);
            for (double along = 0.09; along < length - 0.06; along += 0.07) {
                needles(pose.ahead(along).turned(Math.copySign(0.7, random.around(1))), random.between(0.05, 0.1));
            }
        }
        needles(root.ahead(0.3), 0.67);
    }

    private void needles(Pose shoot, double length) {
        double grey = random.between(0.56, 0.7);
        for (double along = 0; along < length; along += 0.005) {
            Pose needle = shoot.ahead(along).turned(random.around(1.1));
            line(needle, random.between(0.018, 0.03), 0.006, grey + 0.2 * along / length + random.around(0.05));
        }
    }

    private void frond() {
        Pose root = new Pose(0, 0, 0);
        line(root, 0.97, 0.016, 0.6);
        for (int pair = 0; pair < 20; pair++) {
            double share = pair / 20.0;
            double length = 0.44 * Math.min(0.6 + 1.8 * share, 1.28 * (1 - share) + 0.02);
            for (int side = -1; side <= 1; side += 2) {
                blade(root.ahead(0.14 + 0.82 * share).turned(side * 1.42), length, 0.017 / length + 0.012, 5);
            }
        }
    }

    private void line(Pose from, double length, double width, double grey) {
        Pose to = from.ahead(length);
        canvas.setColor(colour(grey, 0.01));
        canvas.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        canvas.draw(new Line2D.Double(from.x(), from.y(), to.x(), to.y()));
    }

    private static Color colour(double grey, double warmth) {
        return new Color((float) Math.min(1, grey + warmth), (float) grey, (float) Math.min(1, grey - warmth));
    }
}
