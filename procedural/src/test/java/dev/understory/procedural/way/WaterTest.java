package dev.understory.procedural.way;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Probe;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WaterTest {
    /** Falls to the sea in the east, with a ridge and a hollow on the way. */
    private static double valley(double x, double z) {
        return 40
                - 0.08 * x
                + 9 * Math.exp(-Math.pow((x - 200) / 25, 2))
                - 5 * Math.exp(-Math.pow((x - 330) / 20, 2))
                + 0.1 * (z - 300);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRiverNeverRunsUphillWhicheverWayItIsDrawnAndItsBanksHoldIt(boolean isDrawnUpstream) {
        Way river = WayWorlds.way(new Way.River(1.5), 9, 40, 310, 160, 280, 290, 320, 420, 290, 570, 300)
                .changing(knots -> knots.sort(
                        Comparator.comparingDouble(knot -> knot.place().x() * (isDrawnUpstream ? -1 : 1))));
        try (LiveWorld live = WayWorlds.of("forest", WaterTest::valley)) {
            WayWorlds.put(live, "river", river);
            List<Station> stations = river.stations();
            List<Double> levels = new ArrayList<>();
            for (int at = 0; at < stations.size(); at += 2) {
                Probe probe = live.probe(stations.get(at).place());
                assertThat(probe.water().flow().get(0)).isPositive();
                assertThat(probe.water().level() - probe.height()).isGreaterThan(1.2);
                levels.add(isDrawnUpstream ? levels.size() : 0, probe.water().level());
                for (int side = -1; side <= 1 && probe.water().level() > 1; side += 2) {
                    assertThat(WayWorlds.height(live, WayWorlds.beside(stations, at, side * 6.7)))
                            .isGreaterThan(probe.water().level());
                    assertThat(probe.material()).isEqualTo("shingle");
                }
            }
            assertThat(levels).isSorted();
            assertThat(levels.get(0)).as("at the sea").isCloseTo(0, within(0.05));
            assertThat(live.plants(new WorldRect(0, 250, 450, 350)))
                    .isNotEmpty()
                    .allMatch(plant -> live.network()
                            .waterAt(plant.place())
                            .filter(wet -> wet.level() > plant.y())
                            .isEmpty());
        }
    }

    @Test
    void aRiverComesToRestInALakeAndInAWiderRiver() {
        try (LiveWorld live = WayWorlds.of("bare", (x, z) -> 40 - 0.03 * x + 0.03 * Math.abs(z - 300))) {
            WayWorlds.put(live, "lake", WayWorlds.way(new Way.Lake(22, 3), 1, 400, 260, 480, 250, 490, 350, 410, 340));
            WayWorlds.put(live, "main", WayWorlds.way(new Way.River(1), 10, 50, 300, 450, 300));
            WayWorlds.put(live, "brook", WayWorlds.way(new Way.River(0.5), 3, 150, 120, 250, 300));
            Function<String, Double> lastLevel = id -> live.network().course(id).points().stream()
                    .reduce((a, b) -> b)
                    .orElseThrow()
                    .y();
            assertThat(lastLevel.apply("main")).isCloseTo(22, within(0.05));
            assertThat(lastLevel.apply("brook"))
                    .isCloseTo(live.probe(new WorldPoint(250, 304)).water().level(), within(0.1));
            assertThat(WayWorlds.height(live, new WorldPoint(450, 308)))
                    .as("no bank in the lake")
                    .isCloseTo(19, within(0.01));
        }
    }

    @Test
    void aLakeOfAnyShapeIsDugAndFilledExactlyWithinItsOutline() {
        Way lake = WayWorlds.way(
                new Way.Lake(19, 2), 1, 100, 100, 450, 110, 460, 420, 360, 430, 350, 220, 220, 210, 210, 440, 90, 430);
        Path2D outline = new Path2D.Double();
        outline.moveTo(100, 100);
        lake.stations()
                .forEach(station ->
                        outline.lineTo(station.place().x(), station.place().z()));
        try (LiveWorld live = WayWorlds.of("meadow", (x, z) -> 18 + x / 150)) {
            WayWorlds.put(live, "lake", lake);
            Water water = live.waters().get(0);
            Random random = new Random(4);
            for (int i = 0; i < 1500; i++) {
                WorldPoint place = new WorldPoint(random.nextDouble(600), random.nextDouble(600));
                boolean isInside = outline.contains(place.x(), place.z());
                double metres = WayWorlds.distance(lake.stations(), place);
                assertThat(trianglesOver(water, place)).isEqualTo(isInside ? 1 : 0);
                if (isInside ? metres > 3.5 : metres < 1) {
                    assertThat(WayWorlds.height(live, place) < 19)
                            .as("under water at %s", place)
                            .isEqualTo(isInside);
                }
            }
        }
    }

    private static long trianglesOver(Water water, WorldPoint place) {
        return IntStream.range(0, water.indices().length / 3)
                .filter(triangle -> {
                    float[] xz = new float[6];
                    IntStream.range(0, 6)
                            .forEach(i -> xz[i] = Float.intBitsToFloat(water.vertices()[
                                    water.indices()[3 * triangle + i / 2] * Water.VERTEX_WORDS + i % 2]));
                    return Intersectiond.testPointTriangle(
                            place.x() - water.bounds().minX(),
                            place.z() - water.bounds().minZ(),
                            xz[0],
                            xz[1],
                            xz[2],
                            xz[3],
                            xz[4],
                            xz[5]);
                })
                .count();
    }

    @Test
    void aLakeOfNoDepthFillsTheHollowAndChangesNoHeight() {
        try (LiveWorld live = WayWorlds.of("forest", (x, z) -> 20 + 0.1 * Math.hypot(x - 300, z - 300))) {
            float[] before = live.tile(new TileKey(0, 1, 1)).heights();
            WayWorlds.put(live, "lake", WayWorlds.way(new Way.Lake(25, 0), 1, 210, 210, 390, 210, 390, 390, 210, 390));
            assertThat(live.tile(new TileKey(0, 1, 1)).heights()).isEqualTo(before);
            assertThat(live.probe(new WorldPoint(345, 300)).water().level()).isEqualTo(25);
            assertThat(live.probe(new WorldPoint(355, 300)).water()).isNull();
            assertThat(live.plants(new WorldRect(215, 215, 385, 385)))
                    .isNotEmpty()
                    .allMatch(plant -> plant.y() > 25);
        }
    }

    @Test
    void aShoreThatCrossesItselfIsRefused() {
        assertThatThrownBy(() -> WayWorlds.way(new Way.Lake(19, 2), 1, 100, 100, 200, 200, 200, 100, 100, 200))
                .hasMessageContaining("cross itself");
    }
}
