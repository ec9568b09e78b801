package dev.understory.procedural.way;

import dev.understory.runtime.io.InputException;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Finds where roads and water, as they really lie, break their limits or have steps. It names the worst place of each. */
record WayAudit(Network network, RoadSurface surface, boolean isJoined) {
    /** In points of a per cent: what the terrain's triangles add on a bend. */
    private static final double GRADIENT_TOLERANCE = 0.5;

    /** A road with no limit has a step where other ways add this many per cent to its gradient. */
    private static final double STEP_PERCENT = 30;

    private static final double DEEPEST_FORD_METRES = 1;
    private static final double WATER_STEP_METRES = 0.25;

    private record Finding(double amount, WorldPoint place, String other) {}

    List<WayFault> faults() {
        return network.ways.stream()
                .flatMap(laid ->
                        laid.water != null ? ofWater(laid) : laid.decals.isEmpty() ? Stream.empty() : ofRoad(laid))
                .toList();
    }

    private Stream<WayFault> ofRoad(LaidWay road) {
        List<RoadSurface.Sample> samples = surface.of(road);
        List<RoadSurface.Gradient> gradients = RoadSurface.gradients(samples);
        double limit = ((Way.Road) road.way.kind()).steepestPercent();
        Stream<Finding> steep = gradients.stream()
                .filter(each -> limit > 0
                        ? each.percent() > limit + GRADIENT_TOLERANCE
                        : each.unplannedPercent() > STEP_PERCENT && (isJoined || !isNearWater(each.place())))
                .map(each -> new Finding(each.percent(), each.place(), nearest(road, each.place())));
        Stream<Finding> drowned = samples.stream()
                .filter(sample -> isJoined)
                .flatMap(sample -> network
                        .waterAt(sample.place())
                        .map(wet -> new Finding(wet.level() - sample.height(), sample.place(), wet.id()))
                        .stream())
                .filter(finding -> finding.amount > DEEPEST_FORD_METRES);
        String over = limit > 0 ? ", over its limit of " + InputException.plain(limit) + "%%," : "";
        return Stream.concat(
                worst(road, steep, "has a gradient of %.1f%%" + over + " where it meets %s"),
                worst(road, drowned, "lies %.1f m under '%s', too deep to ford"));
    }

    /** Without joining, a river's banks always cut through a road, and that is how those worlds were made. */
    private boolean isNearWater(WorldPoint place) {
        return network.ways.stream()
                .anyMatch(laid -> laid.water != null
                        && laid.reaching(WorldRect.around(place, 0)).findAny().isPresent());
    }

    private String nearest(LaidWay road, WorldPoint place) {
        ToDoubleFunction<LaidWay> away = other -> other.reaching(WorldRect.around(place, 0))
                .mapToDouble(stretch -> stretch.outside(place))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        return network.ways.stream()
                .filter(other -> !other.equals(road) && away.applyAsDouble(other) < (other.water == null ? 8 : 20))
                .min(Comparator.comparingDouble(away))
                .map(other -> other.water == null && other.decals.isEmpty() ? "a building's pad" : "'" + other.id + "'")
                .orElse("itself");
    }

    /** Water cannot run up to a lake that lies higher, and two lakes that overlap need one level. */
    private Stream<WayFault> ofWater(LaidWay water) {
        Stream<Finding> steps = water.ends()
                .filter(end -> isJoined)
                .flatMap(end -> network.all(Way.Lake.class)
                        .filter(lake -> !lake.equals(water))
                        .flatMap(lake -> lake.under(end.place(), 0).stream()
                                .map(shore -> new Finding(
                                        Math.abs(shore.from().height() - end.height()), end.place(), lake.id))))
                .filter(finding -> finding.amount > WATER_STEP_METRES);
        return worst(water, steps, "has a step of %.1f m where it meets '%s'");
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static Stream<WayFault> worst(LaidWay laid, Stream<Finding> findings, String wording) {
        return findings.max(Comparator.comparingDouble(Finding::amount)).stream()
                .map(found -> new WayFault(
                        "the " + laid.way.noun() + " '" + laid.id + "' "
                                + String.format(Locale.ROOT, wording, found.amount, found.other),
                        found.place.rounded()));
    }
}
