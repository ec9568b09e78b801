package dev.understory.procedural.way;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Probe;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Worlds that join their ways. Gradients are measured on the drawn tiles, and not by the code that reports them. */
class JunctionTest {
    private static LiveWorld joined(DoubleBinaryOperator height) {
        LiveWorld live = WayWorlds.of("bare", height);
        live.setDesign(live.design().with(live.design().layout().joiningWays(true)));
        return live;
    }

    private static Way road(double limit, double width, double... xz) {
        return WayWorlds.way(new Way.Road("dirt", Way.Road.USUAL_SMOOTHING, limit), width, xz);
    }

    private static List<WayFault> faults(LiveWorld live) {
        return live.network().faults(live.design().layout().joinsWays(), live.survey()::graded);
    }

    /** In per cent, over each metre, along the middle or some way to its side. */
    private static double steepest(Way way, double aside, ToDoubleFunction<WorldPoint> height) {
        List<Station> stations = Subdivision.of(way.stations(), at -> true).stations();
        double steepest = 0;
        for (int at = 2; at < stations.size(); at++) {
            WorldPoint from = WayWorlds.beside(stations, at - 2, aside);
            WorldPoint to = WayWorlds.beside(stations, at, aside);
            steepest = Math.max(
                    steepest,
                    100 * Math.abs(height.applyAsDouble(to) - height.applyAsDouble(from)) / from.distance(to));
        }
        return steepest;
    }

    private static double steepest(LiveWorld live, String id, double aside) {
        return steepest(live.design().layout().way(id), aside, place -> WayWorlds.height(live, place));
    }

    @ParameterizedTest
    @CsvSource({"0.1, 5", "0.4, 10", "0.25, 3"})
    void aRoadThatCrossesItselfKeepsItsGradient(double slope, double limit) {
        try (LiveWorld live = joined((x, z) -> 30 + slope * z)) {
            WayWorlds.put(
                    live, "loop", road(limit, 6, 30, 260, 100, 255, 140, 235, 140, 205, 110, 200, 95, 225, 100, 300));
            assertThat(steepest(live, "loop", 0)).isLessThan(limit + 0.05);
            assertThat(live.steepestOf("loop")).isCloseTo(steepest(live, "loop", 0), within(0.3));
            assertThat(faults(live)).isEmpty();

            live.setDesign(live.design().with(live.design().layout().joiningWays(false)));
            assertThat(live.steepestOf("loop")).as("as format 1 lays it").isGreaterThan(3 * limit);
            assertThat(faults(live)).singleElement().satisfies(fault -> {
                assertThat(fault.message()).contains("'loop'", "over its limit", "itself");
                assertThat(fault.place().distance(new WorldPoint(95, 255))).isLessThan(10);
            });
        }
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5, 6})
    void roadsOfAnyLimitsMeetAtAnyAngleWithNoStep(long seed) {
        Random random = new Random(seed);
        try (LiveWorld live = joined((x, z) -> 60 + 0.12 * x + 9 * Math.sin(z / 45) + 3 * Math.sin(x / 30))) {
            for (int index = 0; index < 4; index++) {
                double angle = random.nextDouble(Math.PI);
                WorldPoint middle = new WorldPoint(random.nextDouble(270, 330), random.nextDouble(270, 330));
                WorldPoint from = middle.moved(150 * Math.cos(angle), 150 * Math.sin(angle));
                // The last is a fork, which ends on the first.
                WorldPoint to = index == 3
                        ? live.design().layout().way("r0").knots().get(1).place()
                        : from.towards(middle, 2);
                WorldPoint bend = from.towards(to, 0.5).moved(random.nextDouble(-15, 15), random.nextDouble(-15, 15));
                double limit = List.of(0, 4, 8, 15).get(random.nextInt(4));
                WayWorlds.put(
                        live,
                        "r" + index,
                        road(limit, random.nextDouble(2, 9), from.x(), from.z(), bend.x(), bend.z(), to.x(), to.z()));
            }
            live.design().layout().ways().forEach((id, way) -> {
                double limit = ((Way.Road) way.kind()).steepestPercent();
                assertThat(steepest(live, id, 0)).as(id).isLessThan(limit > 0 ? limit + 0.5 : 50);
                assertThat(steepest(live, id, way.knots().get(0).widthMetres() / 2))
                        .as("the edge of " + id)
                        .isLessThan(limit > 0 ? limit + 6 : 55);
            });
            assertThat(faults(live)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 0, 12, 300", "5, 0.03, 4, 300", "8, 0.2, 20, 380", "0, 0.1, 8, 200"})
    void aRoadFordsARiver(double limit, double fall, double width, double endX) {
        try (LiveWorld live = joined((x, z) -> 140 - fall * x + 0.04 * Math.abs(z - 300))) {
            WayWorlds.put(live, "river", WayWorlds.way(new Way.River(2), width, 100, 300, 500, 300));
            WayWorlds.put(live, "lane", road(limit, 5, 600 - endX, 180, endX, 420));
            for (double aside = -2; aside <= 2; aside += 2) {
                Probe probe = live.probe(new WorldPoint(300 + aside, 300));
                assertThat(probe.water().level() - probe.height()).isBetween(0.01, 0.6);
            }
            Probe elsewhere = live.probe(new WorldPoint(240, 300));
            assertThat(elsewhere.water().level() - elsewhere.height()).isGreaterThan(1.6);
            assertThat(steepest(live, "lane", 0)).isLessThan(limit > 0 ? limit + 0.5 : 25);
            assertThat(live.network().course("river").points().stream().map(point -> -point.y()))
                    .isSorted();
            assertThat(faults(live)).isEmpty();
        }
    }

    /** The largest change of the water's level between places a quarter of a metre apart. */
    private static double largestStep(LiveWorld live, WorldPoint from, WorldPoint to) {
        int steps = (int) (4 * from.distance(to));
        double[] levels = IntStream.rangeClosed(0, steps)
                .mapToDouble(at -> live.network()
                        .waterAt(from.towards(to, (double) at / steps))
                        .orElseThrow()
                        .level())
                .toArray();
        return IntStream.range(0, steps)
                .mapToDouble(at -> Math.abs(levels[at + 1] - levels[at]))
                .max()
                .orElseThrow();
    }

    @Test
    void waterHasNoStepAtAnOutletAnInletOrAConfluence() {
        try (LiveWorld live = joined((x, z) -> 20 + 0.3 * x)) {
            WayWorlds.put(live, "tarn", WayWorlds.way(new Way.Lake(60.2, 3), 1, 140, 80, 170, 80, 170, 120, 140, 120));
            WayWorlds.put(live, "pool", WayWorlds.way(new Way.Lake(40, 3), 1, 40, 80, 70, 80, 70, 120, 40, 120));
            WayWorlds.put(live, "outlet", WayWorlds.way(new Way.River(1.2), 6, 150, 100, 55, 100));
            WayWorlds.put(live, "main", WayWorlds.way(new Way.River(1.2), 8, 280, 300, 20, 300));
            WayWorlds.put(live, "side", WayWorlds.way(new Way.River(1.2), 4, 160, 360, 100, 300));
            for (double aside = -2; aside <= 2; aside += 2) {
                assertThat(largestStep(live, new WorldPoint(150, 100 + aside), new WorldPoint(55, 100 + aside)))
                        .isLessThan(0.15);
                assertThat(largestStep(live, new WorldPoint(130, 300 + aside), new WorldPoint(70, 300 + aside)))
                        .isLessThan(0.15);
            }
            assertThat(largestStep(live, new WorldPoint(150, 350), new WorldPoint(100, 300)))
                    .isLessThan(0.15);
            assertThat(faults(live)).isEmpty();
        }
    }

    @Test
    void whatCannotBeFittedIsNamed() {
        try (LiveWorld live = joined((x, z) -> 20)) {
            WayWorlds.put(live, "mere", WayWorlds.way(new Way.Lake(19, 3), 1, 250, 250, 350, 250, 350, 350, 250, 350));
            WayWorlds.put(live, "pond", WayWorlds.way(new Way.Lake(17, 3), 1, 330, 200, 420, 200, 420, 280, 330, 280));
            WayWorlds.put(live, "lane", road(5, 4, 280, 100, 280, 500));
            assertThat(faults(live))
                    .extracting(WayFault::message)
                    .anyMatch(text -> text.matches("the road 'lane' lies 3.0 m under 'mere'.*"))
                    .anyMatch(text -> text.matches("the road 'lane' has a gradient .* meets 'mere'"))
                    .anyMatch(text -> text.matches("the lake 'pond' has a step of 2.0 m where it meets 'mere'"));
        }
    }
}
