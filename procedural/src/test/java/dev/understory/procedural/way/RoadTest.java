package dev.understory.procedural.way;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.derive.Probe;
import dev.understory.procedural.rule.Parser;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.Decal;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoadTest {
    private static final Way ACROSS = WayWorlds.road(6, 60, 330, 200, 290, 330, 325, 420, 395, 540, 410);

    private static double hillside(double x, double z) {
        return 40 + 0.3 * z + 1.2 * Math.sin(x / 4) * Math.sin(z / 5) + 4 * Math.sin(x / 50);
    }

    @Test
    void itIsLevelAcrossAndSmoothAlongWithCutAboveAndFillBelow() {
        try (LiveWorld live = WayWorlds.of("bare", RoadTest::hillside);
                LiveWorld before = WayWorlds.of("bare", RoadTest::hillside)) {
            WayWorlds.put(live, "road", ACROSS);
            List<Station> stations = ACROSS.stations();
            double cut = 0;
            for (int at = 0; at < stations.size(); at++) {
                double middle = WayWorlds.height(live, stations.get(at).place());
                for (double aside = -3; aside <= 3; aside += 0.5) {
                    assertThat(WayWorlds.height(live, WayWorlds.beside(stations, at, aside)))
                            .as("%s m aside of station %d", aside, at)
                            .isCloseTo(middle, within(0.04));
                }
                for (int side : new int[] {-1, 1}) {
                    WorldPoint edge = WayWorlds.beside(stations, at, 3 * side);
                    cut += side * (WayWorlds.height(before, edge) - WayWorlds.height(live, edge)) / stations.size() / 2;
                    WorldPoint far = WayWorlds.beside(stations, at, 20 * side);
                    assertThat(WayWorlds.height(live, far)).isEqualTo(WayWorlds.height(before, far));
                }
            }
            assertThat(cut).as("the mean cut uphill and fill downhill").isCloseTo(0.3 * 3, within(0.15));
            assertThat(bumpiness(live, stations)).isLessThan(bumpiness(before, stations) / 10);
        }
    }

    private static double bumpiness(LiveWorld live, List<Station> stations) {
        double[] gaps = Spline.gaps(stations);
        double[] rises = IntStream.range(0, gaps.length)
                .mapToDouble(at -> (WayWorlds.height(live, stations.get(at + 1).place())
                                - WayWorlds.height(live, stations.get(at).place()))
                        / gaps[at])
                .toArray();
        return IntStream.range(1, rises.length)
                .mapToDouble(at -> Math.abs(rises[at] - rises[at - 1]))
                .sum();
    }

    @Test
    void nothingStandsOnItAtAnyLevelAndTheForestComesUpToIt() {
        try (LiveWorld live = WayWorlds.of("forest", RoadTest::hillside)) {
            List<Station> stations = ACROSS.stations();
            WorldRect band = new WorldRect(0, 260, 600, 440);
            ToDoubleFunction<Plant> room =
                    plant -> WayWorlds.distance(stations, plant.place()) - 3 - plant.footprintMetres();
            assertThat(live.plants(band))
                    .filteredOn(plant -> room.applyAsDouble(plant) < 0)
                    .hasSizeGreaterThan(100);
            WayWorlds.put(live, "road", ACROSS);
            assertThat(live.plants(band).stream().mapToDouble(room).min().orElseThrow())
                    .isBetween(0.0, 0.5);
            Instances far = live.tile(new TileKey(2, 0, 0)).instances();
            assertThat(IntStream.range(0, far.count())
                            .mapToDouble(i -> WayWorlds.distance(stations, new WorldPoint(far.x(i), far.z(i)))))
                    .isNotEmpty()
                    .allMatch(metres -> metres > 3);
            assertThat(live.explain(new WorldPoint(200, 290)).layers())
                    .allMatch(layer -> layer.verdict().endsWith("because of a road"));
        }
    }

    @Test
    void tilesAgreeWhereItCrossesTheirBorderAndWithTheirParent() {
        try (LiveWorld live = WayWorlds.of("forest", RoadTest::hillside)) {
            WayWorlds.put(live, "road", ACROSS);
            Tile west = live.tile(new TileKey(0, 0, 1));
            Tile east = live.tile(new TileKey(0, 1, 1));
            Tile parent = live.tile(new TileKey(1, 0, 0));
            for (int row = 0; row <= 256; row++) {
                int last = row * 257 + 256;
                assertThat(west.heights()[last]).isEqualTo(east.heights()[row * 257]);
                assertThat(west.relief()[last]).isEqualTo(east.relief()[row * 257]);
                assertThat(west.surfacing().weights()[last])
                        .isEqualTo(east.surfacing().weights()[row * 257]);
                assertThat(west.heights()[row / 2 * 2 * 257 + 256])
                        .isEqualTo(parent.heights()[(128 + row / 2) * 257 + 128]);
            }
            Function<Tile, List<Decal>> onBorder = tile -> tile.surfacing().decals().stream()
                    .filter(decal -> decal.bounds().touches(new WorldRect(200, 200, 200, 400)))
                    .toList();
            assertThat(onBorder.apply(west)).isNotEmpty().isEqualTo(onBorder.apply(east));
        }
    }

    @Test
    void rulesReadTheDistanceToItsEdgeAndAProbeNamesIt() {
        try (LiveWorld live = WayWorlds.of("meadow", RoadTest::hillside)) {
            WayWorlds.put(live, "road", ACROSS);
            Random random = new Random(2);
            List<WorldPoint> places = IntStream.range(0, 80)
                    .mapToObj(i -> WayWorlds.beside(
                            ACROSS.stations(),
                            i + 20,
                            i % 2 == 0 ? random.nextDouble(-45, 45) : random.nextDouble(-5, 5)))
                    .toList();
            double[] read = live.evaluate(Parser.expression("test", "road"), places);
            for (int i = 0; i < read.length; i++) {
                double outside = WayWorlds.distance(ACROSS.stations(), places.get(i)) - 3;
                assertThat(read[i]).isCloseTo(Math.min(32, outside), within(outside < -2 ? 0.4 : 0.15));
                Probe probe = live.probe(places.get(i));
                assertThat(probe.road()).isEqualTo(outside < 0 ? "road" : null);
                assertThat(probe.material().equals("gravel")).isEqualTo(outside < 0);
            }
        }
    }

    @Test
    void itFollowsTheGroundWhenThatIsSculptedUnderIt() {
        try (LiveWorld live = WayWorlds.of("bare", (x, z) -> 20)) {
            WayWorlds.put(live, "road", WayWorlds.road(6, 100, 300, 500, 300));
            assertThat(WayWorlds.height(live, new WorldPoint(300, 300))).isEqualTo(20);
            Worlds.stroke(live, new Sculpt.Raise(1), 60, 0.5, new WorldPoint(300, 320));
            double middle = WayWorlds.height(live, new WorldPoint(300, 300));
            assertThat(middle).isGreaterThan(21);
            assertThat(WayWorlds.height(live, new WorldPoint(300, 303))).isCloseTo(middle, within(0.01));
        }
    }

    @Test
    void aRoadMeetsOneThatLiesInACutting() {
        try (LiveWorld live = WayWorlds.of("bare", (x, z) -> 20 + 8 * Math.exp(-Math.pow((x - 300) / 30, 2)))) {
            Way limited = WayWorlds.way(new Way.Road("stone", 24, 3), 6, 100, 300, 500, 300);
            WayWorlds.put(live, "main", limited);
            double alone = WayWorlds.height(live, new WorldPoint(300, 300));
            assertThat(alone).isLessThan(25);
            Way side = WayWorlds.road(4, 300, 150, 300, 450);
            WayWorlds.put(live, "side", side);
            assertThat(WayWorlds.height(live, new WorldPoint(300, 300))).isCloseTo(alone, within(0.1));
            assertThat(WayWorlds.steepest(live, limited)).isLessThan(0.04);
            assertThat(WayWorlds.steepest(live, side)).isLessThan(0.25);
        }
    }

    @Test
    void theSplinePassesThroughItsKnotsWithTheirWidthsAndAMovedKnotRedoesOnlyItsNeighbourhood() {
        Way way = WayWorlds.road(
                4,
                IntStream.range(0, 28)
                        .mapToDouble(i -> i % 2 == 0 ? 20 + 20 * i : 300 + 9 * (i % 3))
                        .toArray());
        Way widened = way.changing(knots ->
                knots.set(2, new Way.Knot(knots.get(2).place().moved(3, 20), 9)));
        assertThat(widened.stations())
                .containsAll(IntStream.range(0, 14)
                        .mapToObj(i -> new Station(widened.knots().get(i).place(), i == 2 ? 4.5 : 2, i))
                        .toList());
        try (LiveWorld live = WayWorlds.of("bare", RoadTest::hillside)) {
            WayWorlds.put(live, "road", way);
            Network before = live.network();
            WayWorlds.put(live, "road", widened);
            assertThat(live.network().wayDifferences(before)).isNotEmpty().allMatch(area -> area.maxX() < 260);
        }
    }
}
