package dev.understory.procedural.way;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An A* search that drives a road forward in steps. A step may turn only so far and climb only so much, and where the
 * ground rises faster the road is in a cutting, which costs. So it winds up a slope, and turns where that is cheapest.
 */
final class Router {
    private static final int HEADINGS = 20;
    private static final int MOST_STEPS_ACROSS = 400;

    /** Shares of the sharpest turn. */
    private static final double[] TURNS = {0, -0.12, 0.12, -0.4, 0.4, -1, 1};

    /** The spline cuts corners, so the search leaves some of the gradient in hand. */
    private static final double MARGIN = 0.9;

    private static final double DEEPEST_CUT_METRES = 9;

    /** A radian of turning costs as much as this length of road. */
    private static final double TURN_METRES = 14;

    /** Above 1 it gives up the very best route for a much shorter search. */
    private static final double GREED = 1.3;

    final double stepMetres;
    private final Route route;
    private final RouteMap map;
    private final double gradient;
    private final double sharpestTurn;
    private final double goalHeight;
    private final double cellMetres;
    private final int cellsAcross;
    private final BitSet visited = new BitSet();
    private final float[] cheapest;
    private final Queue<Step> open = new PriorityQueue<>(Comparator.comparingDouble(Step::estimate));

    private record Step(
            WorldPoint place,
            double heading,
            double height,
            double cost,
            double estimate,
            @Nullable Step before) {}

    Router(Route route, RouteMap map) {
        this.route = route;
        this.map = map;
        double side = Math.max(map.area.maxX() - map.area.minX(), map.area.maxZ() - map.area.minZ());
        stepMetres = Math.max(6, side / MOST_STEPS_ACROSS);
        // Every step must leave its cell, even along the diagonal.
        cellMetres = stepMetres / 1.42;
        cellsAcross = (int) (side / cellMetres) + 2;
        cheapest = new float[cellsAcross * cellsAcross * HEADINGS];
        Arrays.fill(cheapest, Float.MAX_VALUE);
        gradient = MARGIN * route.road().steepestPercent() / 100;
        sharpestTurn = Math.min(1.05, stepMetres / Math.max(6, 1.8 * route.widthMetres()));
        goalHeight = map.heightAt(route.to());
    }

    List<WorldPoint> search() {
        if (isWet(route.from()) || isWet(route.to())) {
            throw new InputException(
                    "the route's " + (isWet(route.from()) ? "start" : "end") + " lies in water, or too close to it");
        }
        for (int heading = 0; heading < HEADINGS; heading++) {
            offer(route.from(), 2 * Math.PI * heading / HEADINGS, map.heightAt(route.from()), 0, null);
        }
        for (Step step = open.poll(); step != null && !Thread.currentThread().isInterrupted(); step = open.poll()) {
            if (arrives(step)) {
                return pathThrough(step);
            }
            if (!visited.get(stateOf(step.place(), step.heading()))) {
                visited.set(stateOf(step.place(), step.heading()));
                for (double turn : TURNS) {
                    advance(step, turn);
                }
            }
        }
        throw new InputException(
                "no road within " + InputException.plain(route.road().steepestPercent())
                        + "% joins those places on dry land; allow a steeper one, or route it in shorter parts");
    }

    private void advance(Step step, double turn) {
        double heading = step.heading() + turn * sharpestTurn;
        WorldPoint place = step.place().moved(stepMetres * Math.cos(heading), stepMetres * Math.sin(heading));
        if (!map.area.widened(-route.widthMetres() / 2).contains(place.x(), place.z())
                || visited.get(stateOf(place, heading))) {
            return;
        }
        double ground = map.heightAt(place);
        double most = gradient * stepMetres;
        double height = Math.max(step.height() - most, Math.min(step.height() + most, ground));
        double earthwork = Math.abs(ground - height);
        if (earthwork < DEEPEST_CUT_METRES && isDry(step.place(), place)) {
            double cost = stepMetres * (1 + 0.25 * earthwork + 0.12 * earthwork * earthwork)
                    + TURN_METRES * Math.abs(turn) * sharpestTurn;
            offer(place, heading, height, step.cost() + cost, step);
        }
    }

    private void offer(WorldPoint place, double heading, double height, double cost, @Nullable Step before) {
        int state = stateOf(place, heading);
        double bearing = Math.atan2(route.to().z() - place.z(), route.to().x() - place.x());
        double turning = TURN_METRES * Math.abs(Math.IEEEremainder(bearing - heading, 2 * Math.PI));
        double estimate =
                cost + turning + GREED * Math.max(place.distance(route.to()), Math.abs(goalHeight - height) / gradient);
        if (estimate < cheapest[state]) {
            cheapest[state] = (float) estimate;
            open.add(new Step(place, heading, height, cost, estimate, before));
        }
    }

    private boolean arrives(Step step) {
        double left = step.place().distance(route.to());
        double ahead = (route.to().x() - step.place().x()) * Math.cos(step.heading())
                + (route.to().z() - step.place().z()) * Math.sin(step.heading());
        return left < 2.5 * stepMetres
                && ahead > 0.8 * left
                && left > 0.5
                && Math.abs(goalHeight - step.height()) <= gradient * left + 0.3
                && isDry(step.place(), route.to());
    }

    private boolean isDry(WorldPoint from, WorldPoint to) {
        int checks = (int) Math.ceil(from.distance(to) / 5);
        return IntStream.rangeClosed(1, checks).noneMatch(check -> isWet(from.towards(to, (double) check / checks)));
    }

    private boolean isWet(WorldPoint place) {
        return map.isWet(place, route.widthMetres() / 2 + 4);
    }

    private int stateOf(WorldPoint place, double heading) {
        int column = (int) ((place.x() - map.area.minX()) / cellMetres);
        int row = (int) ((place.z() - map.area.minZ()) / cellMetres);
        return (row * cellsAcross + column) * HEADINGS
                + Math.floorMod(Math.round(heading / (2 * Math.PI) * HEADINGS), HEADINGS);
    }

    private List<WorldPoint> pathThrough(Step last) {
        List<WorldPoint> path = new ArrayList<>(List.of(route.to()));
        for (Step step = last; step != null; step = step.before()) {
            path.add(step.place());
        }
        Collections.reverse(path);
        return path;
    }
}
