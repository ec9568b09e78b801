package dev.understory.procedural.derive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Sources;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.library.Flora;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.testing.Worlds;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GrowthTest {
    private static final WorldPoint CORNER = new WorldPoint(200, 200);
    private static final WorldRect NEAR = WorldRect.around(CORNER, 60);

    private static List<Plant> trees(LiveWorld live, WorldRect area) {
        return live.plants(area).stream()
                .filter(plant -> "forest.trees".equals(plant.layer()))
                .toList();
    }

    private static LiveWorld withLayer(String fields) {
        String biome = "{\"layers\": [{\"id\": \"a\", \"footprint\": 1.5, " + fields + "}]}";
        return Worlds.of(
                WorldShape.square(1000), new Base.Flat(20), Sources.NONE.with(SourceName.biome("test"), biome), "test");
    }

    @Test
    void treesRideGroundThatRises() {
        try (LiveWorld live = Worlds.flat(400, "forest")) {
            List<Plant> before = trees(live, NEAR);
            Worlds.stroke(live, new Sculpt.Raise(1), 150, 0.2, CORNER);
            List<Plant> after = trees(live, NEAR);
            assertThat(before).hasSizeGreaterThan(150);
            assertThat(after.stream().map(Plant::place))
                    .isEqualTo(before.stream().map(Plant::place).toList());
            assertThat(after).allMatch(tree -> tree.y() > 26);
        }
    }

    @Test
    void nothingGrowsOnACliffOrUnderTheSea() {
        try (LiveWorld live = Worlds.flat(400, "forest")) {
            Worlds.stroke(live, new Sculpt.Raise(1), 40, 6, new WorldPoint(100, 100));
            Worlds.stroke(live, new Sculpt.Raise(-1), 150, 0.4, new WorldPoint(300, 300));
            List<Plant> plants = live.plants(live.shape().bounds());
            assertThat(Worlds.height(live, 300, 300)).isNegative();
            assertThat(plants).hasSizeGreaterThan(3000).allMatch(plant -> plant.y() > 0);
            assertThat(plants).noneMatch(plant -> Math.abs(plant.place().distance(new WorldPoint(100, 100)) - 21) < 13);
        }
    }

    @Test
    void treesAreSmallerAtTheForestsEdgeAndFernsKeepUnderThem() {
        try (LiveWorld live = Worlds.flat(600, "bare")) {
            WorldPoint middle = new WorldPoint(300, 300);
            Worlds.stroke(live, new Effect.PaintBiome("forest"), 280, 0.3, middle);
            Map<Boolean, Double> scales = trees(live, live.shape().bounds()).stream()
                    .collect(Collectors.partitioningBy(
                            tree -> tree.place().distance(middle) > 212,
                            Collectors.averagingDouble(tree -> tree.traits().scale())));
            assertThat(scales.get(true)).isLessThan(0.8 * scales.get(false));

            List<WorldPoint> ferns = live.plants(WorldRect.around(middle, 90)).stream()
                    .filter(plant -> plant.species().id().equals("fern"))
                    .map(Plant::place)
                    .toList();
            List<WorldPoint> bushes = live.plants(WorldRect.around(middle, 90)).stream()
                    .filter(plant -> "forest.bushes".equals(plant.layer()))
                    .map(Plant::place)
                    .toList();
            assertThat(meanCanopy(live, ferns)).isGreaterThan(meanCanopy(live, bushes) + 0.15);
        }
    }

    /** The share of the places that lie under a crown. */
    private static double meanCanopy(LiveWorld live, List<WorldPoint> places) {
        List<Plant> trees = trees(live, live.shape().bounds());
        return places.stream()
                .mapToDouble(place -> trees.stream()
                                .anyMatch(tree -> tree.place().distance(place)
                                        < 0.75
                                                * tree.species().crownMetres()
                                                * tree.traits().scale())
                        ? 1
                        : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void aLayerKeepsItsSpacingWeightsAndRanges() {
        try (LiveWorld live = withLayer("""
                "spacing": 12, "density": 0.5, "scale": [0.8, 1.2], "tilt": [5, 10], "tint": ["#800000", "#ff0000"],
                "species": [{"id": "oak", "weight": 3}, {"id": "birch"}, {"id": "pine", "weight": 0}]""")) {
            List<Plant> plants = live.plants(live.shape().bounds());
            // A few of the 3,472 candidates overlap and are dropped.
            assertThat(plants.size()).isBetween(3200, 3560);
            assertThat(plants.stream()
                                    .filter(plant -> plant.species().id().equals("oak"))
                                    .count()
                            / (double) plants.size())
                    .isCloseTo(0.75, within(0.04));
            assertThat(plants.stream().map(plant -> plant.traits().model()).distinct())
                    .hasSize(Flora.OAK.variants() + Flora.BIRCH.variants());
            assertThat(plants).allSatisfy(plant -> {
                Traits traits = plant.traits();
                assertThat(traits.scale()).isBetween(0.795, 1.205);
                assertThat(Math.toDegrees(Math.atan(Math.hypot(traits.leanEast(), traits.leanSouth()))))
                        .isBetween(4.6, 10.4);
                assertThat(traits.tint() & 0xFFFF).isZero();
            });
        }
    }

    @Test
    void brushesThinAndThickenOneLayerAndResettingGivesItBack() {
        try (LiveWorld live = withLayer("\"spacing\": 12, \"species\": [{\"id\": \"oak\"}]")) {
            List<Plant> before = live.plants(NEAR);
            Worlds.stroke(live, Effect.density("test.a", -1), 180, 1, CORNER);
            assertThat(live.plants(NEAR)).isEmpty();
            assertThat(live.explain(CORNER).layers().get(0).verdict())
                    .isEqualTo("nothing grows, because of thinned by brush");
            Worlds.stroke(live, Effect.density("test.a", 1), 180, 1, CORNER);
            assertThat(live.plants(NEAR)).hasSizeGreaterThan(3 * before.size());
            Worlds.stroke(live, Effect.density("test.a", 0), 180, 1, CORNER);
            assertThat(live.plants(NEAR)).isEqualTo(before);
        }
    }

    @Test
    void anExplanationListsEachFactorAndNamesTheOneAtFault() {
        try (LiveWorld live = withLayer(
                "\"spacing\": 5, \"density\": \"let a = 0.5; a * (x > 500) * 0.4\", \"species\": [{\"id\": \"oak\"}]")) {
            Explanation.LayerTerms west = live.explain(CORNER).layers().get(0);
            assertThat(west.terms())
                    .extracting(Explanation.Term::term)
                    .containsExactly("biome(test)", "a", "x > 500", "0.4");
            assertThat(west.verdict()).isEqualTo("nothing grows, because of x > 500");
            Plant oak = live.plants(new WorldRect(600, 600, 700, 700)).get(0);
            Explanation.LayerTerms east = live.explain(oak.place()).layers().get(0);
            assertThat(east.perHectare()).isCloseTo(80, within(0.01));
            assertThat(east.verdict()).startsWith("no room: the oak 0.0 m away");
        }
    }

    @Test
    void aRuleChoosesTheBiomePaintOverridesItAndErasingGivesItBack() {
        Sources sources =
                Sources.NONE.with(SourceName.biome("east"), "{\"where\": \"ramp(x, 190, 210)\", \"priority\": 99}");
        try (LiveWorld live = Worlds.of(WorldShape.square(400), new Base.Flat(20), sources, "bare")) {
            live.setDesign(live.design().with(new Unpainted("bare", true)));
            WorldPoint place = new WorldPoint(300, 200);
            assertThat(live.probe(place).biome()).isEqualTo("east");
            assertThat(live.explain(new WorldPoint(205, 200)).biomes().get(0).weight())
                    .isCloseTo(0.75, within(1e-4));
            Worlds.stroke(live, new Effect.PaintBiome("meadow"), 20, 1, place);
            assertThat(live.probe(place).biome()).isEqualTo("meadow");
            Worlds.stroke(live, new Effect.EraseBiomes(), 20, 1, place);
            assertThat(live.probe(place).biome()).isEqualTo("east");
        }
    }

    @Test
    void seventyBiomesCanShareOneTile() {
        Sources sources = Sources.NONE;
        for (int i = 0; i < 70; i++) {
            sources = sources.with(
                    SourceName.biome("b" + i),
                    "{\"layers\": [{\"id\": \"a\", \"spacing\": 1, \"footprint\": 0.4, \"species\": [{\"id\": \"fern\"}]}]}");
        }
        try (LiveWorld live = Worlds.of(WorldShape.square(200), new Base.Flat(20), sources, "bare")) {
            IntFunction<WorldPoint> place = i -> new WorldPoint(15 + 20 * (i % 9), 15 + 20 * (i / 9));
            IntStream.range(0, 70)
                    .forEach(i -> Worlds.stroke(live, new Effect.PaintBiome("b" + i), 14, 0.3, place.apply(i)));
            for (int i = 0; i < 70; i++) {
                assertThat(live.probe(place.apply(i)).biome()).isEqualTo("b" + i);
                assertThat(live.plants(WorldRect.around(place.apply(i), 3)))
                        .extracting(Plant::layer)
                        .containsOnly("b" + i + ".a");
            }
        }
    }
}
