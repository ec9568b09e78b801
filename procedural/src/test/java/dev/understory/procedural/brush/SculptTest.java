package dev.understory.procedural.brush;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.layer.LayerId;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SculptTest {
    private static final WorldPoint MIDDLE = new WorldPoint(200, 200);
    private static final double CELL = 0.78125;

    private static LiveWorld world(DoubleBinaryOperator height) {
        return Worlds.of(WorldShape.square(400), Worlds.sampled(513, CELL, height), Sources.NONE, "meadow");
    }

    private static LiveWorld cone() {
        return world((x, z) -> 20 + Math.max(0, 60 - 1.5 * Math.hypot(x - 200, z - 200)));
    }

    private static DoubleStream changes(LiveWorld live) {
        float[] layer = live.world()
                .layers()
                .get(new LayerId(LayerId.Kind.HEIGHT, "sculpt"))
                .read(live.shape(), new Window(0, 0, 0, 513, 513))
                .orElseThrow();
        return IntStream.range(0, layer.length).mapToDouble(i -> layer[i]);
    }

    private static void press(LiveWorld live, Brush brush, double seconds) {
        Worlds.stroke(live, brush, PathPoint.evenly(List.of(MIDDLE), seconds), 99);
    }

    @ParameterizedTest
    @ValueSource(doubles = {25, 70, 180})
    void thermalErosionMovesGroundDownhillAndConservesItsMass(double radius) {
        try (LiveWorld live = cone()) {
            Worlds.stroke(live, new Sculpt.Thermal(30), radius, 2, new WorldPoint(190, 200), new WorldPoint(215, 205));
            double moved = changes(live).map(Math::abs).sum();
            assertThat(moved * CELL * CELL).as("cubic metres").isGreaterThan(500);
            assertThat(changes(live).sum()).isCloseTo(0, within(1e-4 * moved));
            assertThat(Worlds.height(live, 200, 200)).isLessThan(75);
        }
    }

    @Test
    void thermalErosionLeavesGroundThatRestsAlone() {
        try (LiveWorld live = world((x, z) -> 20 + 0.5 * x)) {
            Worlds.stroke(live, new Sculpt.Thermal(30), 50, 1, MIDDLE);
            assertThat(live.world().layers().ids()).isEmpty();
        }
    }

    @Test
    void rainCutsGulliesIntoASmoothConeAndLeavesThemMoist() {
        try (LiveWorld live = cone()) {
            Worlds.stroke(live, new Sculpt.Hydraulic(), 70, 2, MIDDLE);
            DoubleSummaryStatistics ring = IntStream.range(0, 90)
                    .mapToDouble(i -> Worlds.height(live, 200 + 25 * Math.cos(i * 0.07), 200 + 25 * Math.sin(i * 0.07)))
                    .summaryStatistics();
            assertThat(ring.getMax() - ring.getMin()).isGreaterThan(1);
            assertThat(ring.getAverage()).isLessThan(42.5);
            assertThat(changes(live).max().orElseThrow())
                    .as("sediment at the foot")
                    .isGreaterThan(0.1);
            assertThat(live.world().layers().ids()).contains(LayerId.FLOW);
        }
    }

    @Test
    void aRampIsStraightBetweenItsEndsAndLevelAcross() {
        try (LiveWorld live = cone()) {
            Worlds.place(live, new Sculpt.Ramp(20, new WorldPoint(300, 200), 70), 10, new WorldPoint(100, 200));
            for (double x = 100; x <= 300; x += 25) {
                assertThat(Worlds.height(live, x, 203)).isCloseTo(20 + (x - 100) / 4, within(0.01));
            }
            assertThat(Worlds.height(live, 280, 211)).isEqualTo(20);
        }
    }

    @Test
    void terracesGatherASlopeAtWholeSteps() {
        try (LiveWorld live = world((x, z) -> 0.2 * x)) {
            Worlds.stroke(live, new Sculpt.Terrace(10), 150, 3, MIDDLE);
            assertThat(Worlds.height(live, 190, 200)).isCloseTo(40, within(0.3));
            assertThat(Worlds.height(live, 210, 200)).isCloseTo(40, within(0.3));
            assertThat(Worlds.height(live, 245, 200)).isCloseTo(50, within(0.3));
        }
    }

    @Test
    void noiseGoesBothWaysAndItsInverseTakesItAway() {
        try (LiveWorld live = Worlds.flat(400, "bare")) {
            Worlds.stroke(live, new Sculpt.Noise(15, 1), 80, 1, MIDDLE);
            assertThat(changes(live).min().orElseThrow()).isLessThan(-0.5);
            assertThat(changes(live).max().orElseThrow()).isGreaterThan(0.5);
            Worlds.stroke(live, new Sculpt.Noise(15, -1), 80, 1, MIDDLE);
            assertThat(Worlds.height(live, 207, 193)).isCloseTo(20, within(1e-3));
        }
    }

    @Test
    void aClonedHillStandsOnTheGroundThatItIsCopiedTo() {
        try (LiveWorld live = cone()) {
            WorldPoint to = new WorldPoint(100, 300);
            Worlds.stroke(live, Sculpt.Clone.fitted(MIDDLE, to, 90, live::heightNear), 90, 2, to);
            assertThat(Worlds.height(live, 120, 300)).isCloseTo(50, within(0.1));
            assertThat(Worlds.height(live, 220, 200)).isCloseTo(50, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 220, 200", "90, 200, 220", "180, 180, 200"})
    void aStampIsScaledByTheRadiusAndTurnedClockwise(double degrees, double x, double z) {
        HeightGrid risingEast = ((Base.Imported) Worlds.sampled(65, 1, (east, south) -> east / 64)).grid();
        try (LiveWorld live = Worlds.flat(400, "bare")) {
            Worlds.place(live, new Sculpt.Stamp(risingEast, 40, degrees), 100, MIDDLE);
            assertThat(Worlds.height(live, x, z)).isCloseTo(20 + 40 * 0.6, within(0.1));
        }
    }

    @Test
    void aHoleHasNoPlantsAndCanBeFilled() {
        try (LiveWorld live = Worlds.flat(400, "forest")) {
            WorldRect inside = WorldRect.around(MIDDLE, 14);
            List<Plant> before = live.plants(inside);
            Worlds.stroke(live, Effect.holes(false), 40, 1, MIDDLE);
            assertThat(live.probe(MIDDLE).hole()).isTrue();
            assertThat(live.plants(inside)).isEmpty();
            Worlds.stroke(live, Effect.holes(true), 90, 1, MIDDLE);
            assertThat(live.plants(inside)).isNotEmpty().isEqualTo(before);
        }
    }

    @Test
    void everyFalloffHasItsOwnProfile() {
        List<Double> profiles = new ArrayList<>();
        for (Falloff falloff : Falloff.values()) {
            try (LiveWorld live = Worlds.flat(400, "bare")) {
                press(live, new Brush(new Sculpt.Raise(1), 50, 1, falloff, null, "sculpt"), 0.4);
                assertThat(Worlds.height(live, 200, 200)).isCloseTo(30, within(0.01));
                assertThat(Worlds.height(live, 251, 200)).isEqualTo(20);
                profiles.add(Worlds.height(live, 231.25, 200));
            }
        }
        assertThat(profiles).doesNotHaveDuplicates().anyMatch(linear -> Math.abs(linear - 23.75) < 0.01);
    }

    @Test
    void aMaskJudgesTheGroundAsItWasWhenTheStrokeBegan() {
        try (LiveWorld live = world((x, z) -> 0.2 * x)) {
            press(
                    live,
                    new Brush(
                            new Sculpt.Raise(1),
                            50,
                            1,
                            Falloff.LINEAR,
                            Parser.expression("test", "height < 41"),
                            "sculpt"),
                    1);
            assertThat(Worlds.height(live, 200, 200)).isCloseTo(65, within(0.01));
            assertThat(Worlds.height(live, 210, 200)).isCloseTo(42, within(0.01));
        }
    }
}
