package dev.understory.procedural.way;

import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** A lake's shore as a polygon, given by stations whose last is the first again. */
final class Outline {
    private Outline() {}

    static boolean crossesItself(List<Station> shore) {
        int edges = shore.size() - 1;
        for (int a = 2; a < edges; a++) {
            for (int b = a == edges - 1 ? 1 : 0; b < a - 1; b++) {
                if (separates(shore, a, b) && separates(shore, b, a)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether one edge's line has the ends of another on its two sides. */
    private static boolean separates(List<Station> shore, int edge, int other) {
        return turn(shore, edge, edge + 1, other) * turn(shore, edge, edge + 1, other + 1) < 0;
    }

    private static double turn(List<Station> shore, int a, int b, int c) {
        WorldPoint first = shore.get(a).place();
        WorldPoint second = shore.get(b).place();
        WorldPoint third = shore.get(c).place();
        return (second.x() - first.x()) * (third.z() - first.z()) - (second.z() - first.z()) * (third.x() - first.x());
    }

    static boolean contains(List<Stretch> shore, WorldPoint point) {
        boolean isInside = false;
        for (Stretch edge : shore) {
            WorldPoint from = edge.from().place();
            WorldPoint to = edge.to().place();
            if ((from.z() > point.z()) != (to.z() > point.z())) {
                isInside ^= from.towards(to, (point.z() - from.z()) / (to.z() - from.z()))
                                .x()
                        > point.x();
            }
        }
        return isInside;
    }

    /** Triangles that fill it, as indices of stations, found by cutting off one corner after another. */
    static int[] triangles(List<Station> shore) {
        List<Integer> left =
                new ArrayList<>(IntStream.range(0, shore.size() - 1).boxed().toList());
        double winding = Math.signum(left.stream()
                .mapToDouble(index -> turn(shore, 0, index, index + 1))
                .sum());
        Words triangles = new Words();
        int at = 0;
        int misses = 0;
        while (left.size() > 2) {
            int a = left.get(at % left.size());
            int b = left.get((at + 1) % left.size());
            int c = left.get((at + 2) % left.size());
            IntPredicate isWithin = other -> winding * turn(shore, a, b, other) > 0
                    && winding * turn(shore, b, c, other) > 0
                    && winding * turn(shore, c, a, other) > 0;
            // If no corner will go, what is left is a sliver with no area.
            if (misses > left.size()
                    || (winding * turn(shore, a, b, c) >= 0 && left.stream().noneMatch(isWithin::test))) {
                triangles.ints(a, b, c);
                left.remove((at + 1) % left.size());
                misses = 0;
            }
            misses++;
            at = (at + 1) % left.size();
        }
        return triangles.toArray();
    }
}
