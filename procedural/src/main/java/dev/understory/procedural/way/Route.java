package dev.understory.procedural.way;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A road that is wanted between two places. */
public record Route(WorldPoint from, WorldPoint to, double widthMetres, Way.Road road) {
    private static final double LONGEST_METRES = 20_000;

    public Route {
        InputException.requireRange("the steepest gradient in per cent", road.steepestPercent(), 1, 100);
        InputException.requireRange("the width in metres", widthMetres, Way.NARROWEST, Way.WIDEST);
        InputException.requireRange(
                "the distance between a route's ends in metres", from.distance(to), 5, LONGEST_METRES);
    }

    /** Where to look, given the rise between its ends. A steep climb needs room to wind. */
    public WorldRect area(double riseMetres) {
        double climb = Math.abs(riseMetres) / road.steepestPercent() * 100;
        return WorldRect.between(from, to)
                .widened(Math.max(Math.max(200, 0.6 * from.distance(to)), Math.min(1200, 0.2 * climb)));
    }

    /** Takes up to some seconds. Throws {@link InputException} if there is no way, or if its thread is interrupted. */
    public Way find(RouteMap map) {
        Router router = new Router(this, map);
        List<WorldPoint> path = router.search();
        SortedSet<Integer> kept = new TreeSet<>(List.of(0, path.size() - 1));
        keepCorners(path, 0, path.size() - 1, router.stepMetres, kept);
        return new Way(
                kept.stream()
                        .map(index -> new Way.Knot(path.get(index), widthMetres).rounded())
                        .toList(),
                road);
    }

    /** Keeps the points without which the line would stray, and enough others that the spline cannot swing out. */
    private static void keepCorners(List<WorldPoint> path, int first, int last, double stepMetres, Set<Integer> kept) {
        IntToDoubleFunction straying = index -> {
            WorldPoint point = path.get(index);
            return point.distance(
                    path.get(first).towards(path.get(last), point.shareAlong(path.get(first), path.get(last))));
        };
        int worst = IntStream.range(first + 1, last)
                .boxed()
                .max(Comparator.comparingDouble(straying::applyAsDouble))
                .orElse(first);
        boolean strays = straying.applyAsDouble(worst) > 0.2 * stepMetres;
        if (strays || last - first > 7) {
            int split = strays ? worst : (first + last) / 2;
            kept.add(split);
            keepCorners(path, first, split, stepMetres, kept);
            keepCorners(path, split, last, stepMetres, kept);
        }
    }
}
