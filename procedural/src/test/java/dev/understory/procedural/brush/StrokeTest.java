package dev.understory.procedural.brush;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.derive.Explanation;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.layer.Layers;
import dev.understory.procedural.layer.Window;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Tag("slow")
class StrokeTest {
    private static final WorldPoint MIDDLE = new WorldPoint(200, 200);

    static Stream<Effect> effects() {
        return Stream.of(
                new Sculpt.Raise(1),
                new Sculpt.Smooth(),
                new Sculpt.Flatten(OptionalDouble.of(25)),
                new Sculpt.Terrace(4),
                new Sculpt.Noise(25, 1),
                new Sculpt.Clone(-13, 7, 1),
                new Sculpt.Thermal(20),
                new Effect.PaintBiome("forest"),
                Effect.mask("a", false));
    }

    private static LiveWorld bumpy() {
        Base base = Worlds.sampled(201, 2, (x, z) -> 30 + 0.1 * x + 2 * Math.sin(x * 0.7) * Math.sin(z * 0.7));
        return Worlds.of(WorldShape.square(400), base, Sources.NONE, "meadow");
    }

    /** The one layer that a stroke from (130, 150) to (270, 230) leaves. */
    private static float[] result(Effect effect, int points, int piece) {
        List<WorldPoint> places = IntStream.range(0, points)
                .mapToObj(i ->
                        new WorldPoint(130, 150).towards(new WorldPoint(270, 230), Math.pow(i / (points - 1.0), 2)))
                .toList();
        try (LiveWorld live = bumpy()) {
            Worlds.stroke(live, new Brush(effect, 22, 0.6), PathPoint.evenly(places, 0.83), piece);
            Layers layers = live.world().layers();
            return layers.get(layers.ids().get(0))
                    .read(live.shape(), new Window(0, 0, 0, 513, 513))
                    .orElseThrow();
        }
    }

    @ParameterizedTest
    @MethodSource("effects")
    void twoPointsAndTwoHundredGiveTheSameGround(Effect effect) {
        float[] two = result(effect, 2, 2);
        assertThat(IntStream.range(0, two.length)
                        .filter(i -> Math.abs(two[i]) > 0.1)
                        .count())
                .isGreaterThan(2000);
        float[] many = result(effect, 200, 200);
        assertThat(IntStream.range(0, two.length)
                        .mapToDouble(i -> Math.abs(two[i] - many[i]))
                        .max()
                        .orElseThrow())
                .isLessThan(1e-5);
    }

    @ParameterizedTest
    @MethodSource("effects")
    void theFrameRateChangesNoBit(Effect effect) {
        float[] atOnce = result(effect, 200, 200);
        assertThat(result(effect, 200, 1)).isEqualTo(atOnce);
        assertThat(result(effect, 200, 37)).isEqualTo(atOnce);
    }

    @Test
    void raisingFollowsItsClosedFormAndLoweringMirrorsIt() {
        try (LiveWorld live = Worlds.flat(400, "bare")) {
            Worlds.stroke(live, new Sculpt.Raise(1), 25, 0.77, MIDDLE);
            assertThat(Worlds.height(live, 200, 200)).isCloseTo(20 + 0.5 * 25 * 0.77, within(1e-3));
            assertThat(Worlds.height(live, 212.5, 200)).isCloseTo(20 + 0.5 * 25 * 0.77 * 0.75 * 0.75, within(1e-3));
            assertThat(Worlds.height(live, 225, 200)).isEqualTo(20);
            Worlds.stroke(live, new Sculpt.Raise(-1), 25, 0.77, MIDDLE);
            assertThat(Worlds.height(live, 205, 207)).isCloseTo(20, within(1e-3));
        }
    }

    @Test
    void smoothingRemovesBumpsAndKeepsTheSlope() {
        try (LiveWorld live = bumpy()) {
            Worlds.stroke(live, new Sculpt.Smooth(), 40, 1, MIDDLE);
            for (double x = 185; x < 215; x += 2.3) {
                assertThat(Worlds.height(live, x, 200 + Math.PI)).isCloseTo(30 + 0.1 * x, within(0.1));
            }
        }
    }

    @Test
    void theWidestBrushWorksInPiecesThatLeaveNoSeam() {
        // Pieces meet at x = 1600.
        WorldPoint centre = new WorldPoint(1500, 1300);
        try (LiveWorld live = Worlds.flat(2600, "meadow")) {
            Worlds.stroke(live, new Sculpt.Raise(1), 1000, 0.2, centre);
            assertThat(Worlds.height(live, 2000, 1300)).isCloseTo(20 + 100 * 0.75 * 0.75, within(0.01));
            Worlds.stroke(live, new Sculpt.Smooth(), 1000, 0.4, centre);
            assertThat(Worlds.height(live, 1500, 1300)).isBetween(110.0, 119.0);
            assertThat(Worlds.height(live, 1599.21875, 1300) + Worlds.height(live, 1600.78125, 1300))
                    .isCloseTo(2 * Worlds.height(live, 1600, 1300), within(0.002));
            for (String biome : List.of("forest", "bare", "shore", "alpine")) {
                Worlds.stroke(live, new Effect.PaintBiome(biome), 1000, 0.3, centre);
                assertThat(live.explain(new WorldPoint(1850, 1620)).biomes())
                        .containsExactly(new Explanation.BiomeShare(biome, 1, 1));
            }
        }
    }

    @Test
    void flatteningLevelsTheInnerHalf() {
        try (LiveWorld live = bumpy()) {
            Worlds.stroke(live, new Sculpt.Flatten(OptionalDouble.of(44)), 40, 1, MIDDLE);
            assertThat(Worlds.height(live, 183, 205)).isCloseTo(44, within(0.01));
        }
    }

    @Test
    void aSecondOfPaintCoversTheInnerHalfOverOtherPaintAndErasingLeavesNothing() {
        try (LiveWorld live = Worlds.flat(400, "meadow")) {
            Worlds.stroke(live, new Effect.PaintBiome("bare"), 90, 1, MIDDLE);
            Worlds.stroke(live, new Effect.PaintBiome("forest"), 60, 1, MIDDLE);
            assertThat(live.explain(new WorldPoint(229, 200)).biomes())
                    .containsExactly(new Explanation.BiomeShare("forest", 1, 1));
            assertThat(live.explain(new WorldPoint(251, 200)).biomes())
                    .as("a soft border")
                    .hasSize(2);
            assertThat(live.probe(new WorldPoint(262, 200)).biome()).isEqualTo("bare");
            Worlds.stroke(live, new Effect.EraseBiomes(), 190, 1, MIDDLE);
            assertThat(live.world().layers().ids()).isEmpty();
        }
    }
}
