package dev.understory.procedural.way;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * A spline. A road, a river or a lake's shore, as its author left it.
 *
 * @param knots the points that its spline passes through
 */
public record Way(List<Knot> knots, Kind kind) {
    public static final double NARROWEST = 0.5;
    public static final double WIDEST = 100;
    public static final int MOST_KNOTS = 5000;
    private static final int MOST_SHORE_KNOTS = 200;
    private static final double LONGEST_METRES = 300_000;
    private static final double CLOSEST_METRES = 0.25;

    /** A lake's knots have a width too, which means nothing. */
    public record Knot(WorldPoint place, double widthMetres) {
        public Knot {
            InputException.requireRange("the width in metres", widthMetres, NARROWEST, WIDEST);
        }

        public Knot rounded() {
            return new Knot(place.rounded(), Math.rint(widthMetres * 10) / 10);
        }
    }

    /** What a way is, with the settings that only that kind has. */
    public sealed interface Kind {}

    /**
     * A road's own settings.
     *
     * @param smoothingMetres how far along it bumps are evened out
     * @param steepestPercent the gradient that cutting and filling keep it to; 0 for no limit
     */
    public record Road(String style, double smoothingMetres, double steepestPercent) implements Kind {
        public static final double USUAL_SMOOTHING = 24;

        public Road {
            InputException.requireRange("the smoothing in metres", smoothingMetres, 4, 200);
            InputException.requireRange("the steepest gradient in per cent", steepestPercent, 0, 100);
        }
    }

    /** It flows from whichever end is higher. */
    public record River(double depthMetres) implements Kind {
        public River {
            InputException.requireRange("a river's depth in metres", depthMetres, 0.1, 30);
        }
    }

    /** With a depth of 0 nothing is dug, and the water fills whatever lies below its level within the outline. */
    public record Lake(double levelMetres, double depthMetres) implements Kind {
        public Lake {
            InputException.requireRange(
                    "the level in metres", levelMetres, -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES);
            InputException.requireRange("a lake's depth in metres", depthMetres, 0, 100);
        }
    }

    public Way {
        knots = List.copyOf(knots);
        boolean isLake = kind instanceof Lake;
        InputException.requireRange(
                "the number of a " + nounOf(kind) + "'s points",
                knots.size(),
                fewestKnots(kind),
                isLake ? MOST_SHORE_KNOTS : MOST_KNOTS);
        double length = 0;
        for (int index = 0; index < knots.size() - (isLake ? 0 : 1); index++) {
            double gap = knots.get(index)
                    .place()
                    .distance(knots.get((index + 1) % knots.size()).place());
            if (gap < CLOSEST_METRES) {
                throw new InputException("point " + index + " and the next lie within 0.25 m of each other");
            }
            length += gap;
        }
        InputException.requireRange("the length of a " + nounOf(kind) + " in metres", length, 0, LONGEST_METRES);
        if (isLake && Outline.crossesItself(Spline.through(knots, true))) {
            throw new InputException("a lake's shore may not cross itself");
        }
    }

    public static int fewestKnots(Kind kind) {
        return kind instanceof Lake ? 3 : 2;
    }

    /** "road", "river" or "lake". */
    public static String nounOf(Kind kind) {
        return kind.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    public String noun() {
        return nounOf(kind);
    }

    public boolean isClosed() {
        return kind instanceof Lake;
    }

    /** Places along its curve, close enough to be joined by straight lines. A closed one ends where it starts. */
    public List<Station> stations() {
        return Spline.through(knots, isClosed());
    }

    /** With a change made to a copy of its knots. */
    public Way changing(Consumer<List<Knot>> change) {
        List<Knot> changed = new ArrayList<>(knots);
        change.accept(changed);
        return new Way(changed, kind);
    }

    public Way with(Kind other) {
        return new Way(knots, other);
    }
}
