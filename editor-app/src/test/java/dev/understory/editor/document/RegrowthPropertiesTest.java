package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.derive.LiveWorld;
import dev.understory.procedural.derive.Plant;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightLayer;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Freshness;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
@net.jqwik.api.Tag("slow")
class RegrowthPropertiesTest {
    private static final WorldShape SHAPE = new WorldShape(590, 530, 256, 0);
    private static final List<String> BIOMES = List.of("forest", "bare", "meadow", "bamboo_grove");

    /** Either the built-in rules on an island, or the crowded biome on ground near enough to the sea to sink. */
    private static Document open(boolean isCrowded, int cells) {
        WorldShape shape = new WorldShape(SHAPE.widthMetres(), SHAPE.depthMetres(), cells, 0);
        Document document = Edits.unsaved(
                shape,
                isCrowded ? new Base.Flat(4) : Template.ISLAND.preview(shape, 3),
                new Unpainted("forest", !isCrowded));
        if (isCrowded) {
            document.execute(Edits.CROWD);
            document.execute(new SetUnpainted(new Unpainted("crowd", false)));
        }
        return document;
    }

    private static void editAtRandom(Document document, Random random) {
        document.execute(Edits.random(random, SHAPE, BIOMES));
        List<Plant> plants = document.live().plants(WorldRect.around(new WorldPoint(200, 200), 12));
        Plant plant = plants.isEmpty() ? null : plants.get(random.nextInt(plants.size()));
        int roll = random.nextInt(8);
        if (roll == 0) {
            document.undo();
        } else if (roll == 6) {
            document.execute(new LayerEdits.Put(
                    new HeightLayer("sculpt", "Sculpt", random.nextDouble(0.5, 1.5), true, false), "Strength"));
        } else if (roll == 7) {
            Effect erosion = random.nextBoolean() ? new Sculpt.Thermal(5) : new Sculpt.Hydraulic();
            document.execute(Edits.stroke(erosion, 40, 0.3, new WorldPoint(210, 390)));
        } else if (roll == 5) {
            document.execute(new SetValue(
                    "forest", "/layers/" + random.nextInt(4) + "/spacing", Json.tree(random.nextDouble(2, 9))));
        } else if (plant != null && roll < 3) {
            document.execute(
                    roll == 1 && plant.layer() != null ? new PlantEdits.Pin(plant) : new PlantEdits.Delete(plant));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "false, 256, 1",
        "false, 256, 2",
        "false, 256, 3",
        "false, 512, 4",
        "true, 256, 5",
        "true, 256, 6",
        "true, 512, 7"
    })
    void incrementalGrowthEqualsGrowthFromNothing(boolean isCrowded, int cells, long seed) {
        Random batches = new Random(-seed);
        Random random = new Random(seed);
        try (Document document = open(isCrowded, cells)) {
            Map<TileKey, Edits.Bits> atFirst = Edits.bits(document.live());
            for (int round = 0; round < 2; round++) {
                for (int edit = 0; edit < 4; edit++) {
                    editAtRandom(document, random);
                    for (int more = random.nextInt(3); more > 0; more--) {
                        document.execute(Edits.randomLayout(random, document.live()));
                    }
                    List<TileKey> some = Edits.allTiles(document.live().shape()).stream()
                            .filter(key -> batches.nextBoolean())
                            .toList();
                    document.live()
                            .draft(
                                    some,
                                    some,
                                    WorldRect.around(new WorldPoint(batches.nextInt(500), batches.nextInt(500)), 90));
                    document.live().refresh(List.of(), some, batches.nextInt(6));
                    // Some tiles follow each edit, some with their shape alone, and others gather several.
                    Edits.allTiles(document.live().shape()).stream()
                            .filter(key -> random.nextBoolean())
                            .forEach(document.live()::reshaped);
                    Edits.allTiles(document.live().shape()).stream()
                            .filter(key -> random.nextBoolean())
                            .forEach(document.live()::tile);
                }
                assertThat(Edits.bits(document.live())).isEqualTo(Edits.bitsFromNothing(document.live()));
            }
            assertThat(Edits.bits(document.live())).isNotEqualTo(atFirst);
        }
    }

    @Property(tries = 12, shrinking = ShrinkingMode.OFF)
    void nothingBeyondAStrokesReachChanges(@ForAll long seed) {
        try (Document document = open(false, 256)) {
            LiveWorld live = document.live();
            Stroke stroke = Edits.random(new Random(seed), SHAPE, BIOMES);
            double radius = stroke.brush().radiusMetres();
            List<Plant> plantsBefore = live.plants(SHAPE.bounds());
            Map<TileKey, Tile> before =
                    SHAPE.tilesIn(0, SHAPE.bounds()).stream().collect(Collectors.toMap(key -> key, live::tile));
            document.execute(stroke);

            assertThat(live.reachMetres()).isLessThan(32);
            WorldRect box = stroke.path().stream()
                    .map(point -> WorldRect.around(point.place(), radius + live.reachMetres()))
                    .reduce(WorldRect::union)
                    .orElseThrow();
            before.forEach((key, tile) -> assertThat(
                            box.touches(key.bounds()) || live.tile(key).equals(tile))
                    .as("%s was left alone", key)
                    .isTrue());
            // From nothing, so that a change beyond the dirty rectangle could not go unseen.
            try (LiveWorld fresh = new LiveWorld(TestGpu.get(), live.world(), live.design())) {
                Predicate<Plant> isFar = plant -> distance(stroke, plant.place()) > radius + live.reachMetres();
                assertThat(fresh.plants(SHAPE.bounds()).stream().filter(isFar).toList())
                        .isNotEmpty()
                        .isEqualTo(plantsBefore.stream().filter(isFar).toList());
                before.forEach((key, tile) -> {
                    float[] after = fresh.tile(key).heights();
                    assertThat(IntStream.range(0, after.length).filter(i -> after[i] != tile.heights()[i]))
                            .allMatch(i -> {
                                WorldPoint sample = new WorldPoint(
                                        key.x() * 200 + (i % 257) * 0.78125,
                                        key.z() * 200 + Math.floorDiv(i, 257) * 0.78125);
                                return !SHAPE.contains(sample.x(), sample.z()) || distance(stroke, sample) <= radius;
                            });
                });
            }
        }
    }

    @Property(tries = 4, shrinking = ShrinkingMode.OFF)
    void aReshapedTileHasItsFinalHeightsAndNormalsAndItsPlantsStandOnThem(@ForAll long seed) {
        Random random = new Random(seed);
        try (Document document = open(false, 256);
                LiveWorld fresh = new LiveWorld(
                        TestGpu.get(), document.live().world(), document.live().design())) {
            LiveWorld live = document.live();
            Edits.bits(live);
            document.execute(Edits.stroke(
                    new Sculpt.Raise(1),
                    random.nextDouble(5, 150),
                    0.4,
                    new WorldPoint(random.nextDouble(170, 230), 200)));
            for (TileKey key : Edits.allTiles(SHAPE)) {
                Tile early = live.reshaped(key);
                assertThat(live.freshness(early)).isNotEqualTo(Freshness.GROUND_OUTDATED);
                Tile done = live.tile(key);
                assertThat(early.heights()).isEqualTo(fresh.tile(key).heights());
                assertThat(early.range()).isEqualTo(fresh.tile(key).range());
                assertThat(IntStream.range(0, 2 * done.relief().length)
                                .map(i -> Math.abs(normalByte(early, i) - normalByte(done, i)))
                                .max()
                                .orElseThrow())
                        .isLessThanOrEqualTo(1);
                Instances plants = early.instances();
                for (int i = 0; key.level() == 0 && i < plants.count(); i++) {
                    assertThat(early.heightAt(
                                    key.bounds().minX() + plants.x(i),
                                    key.bounds().minZ() + plants.z(i)))
                            .isCloseTo(plants.y(i), within(0.01));
                }
            }
        }
    }

    private static int normalByte(Tile tile, int index) {
        return (tile.relief()[index / 2] >> (8 * (index % 2))) & 255;
    }

    private static double distance(Stroke stroke, WorldPoint to) {
        return IntStream.range(1, stroke.path().size())
                .mapToDouble(i -> {
                    WorldPoint a = stroke.path().get(i - 1).place();
                    WorldPoint b = stroke.path().get(i).place();
                    return Line2D.ptSegDist(a.x(), a.z(), b.x(), b.z(), to.x(), to.z());
                })
                .min()
                .orElseThrow();
    }

    @Property(tries = 6, shrinking = ShrinkingMode.OFF)
    void everyInstanceStandsOnTheGroundAndNoTwoFootprintsOverlap(@ForAll long seed, @ForAll boolean isCrowded) {
        Random random = new Random(seed);
        try (Document document = open(isCrowded, 256)) {
            LiveWorld live = document.live();
            document.execute(Edits.stroke(new Effect.PaintBiome("forest"), 70, 0.2, new WorldPoint(200, 230)));
            IntStream.range(0, 8).forEach(edit -> editAtRandom(document, random));
            List<Plant> plants = live.plants(new WorldRect(130, 130, 430, 430));
            assertThat(plants).hasSizeGreaterThan(500);
            for (int i = 0; i < plants.size(); i++) {
                Plant plant = plants.get(i);
                assertThat(live.tile(SHAPE.tileAt(0, plant.x(), plant.z())).heightAt(plant.x(), plant.z()))
                        .isCloseTo(plant.y(), within(0.01));
                if (i % 97 == 0) {
                    assertThat(live.probe(plant.place()).height()).isCloseTo(plant.y(), within(0.01));
                }
            }
            assertThat(overlaps(plants)).isEmpty();
        }
    }

    /** Tries every pair. */
    private static List<String> overlaps(List<Plant> plants) {
        double[] x = plants.stream().mapToDouble(Plant::x).toArray();
        double[] z = plants.stream().mapToDouble(Plant::z).toArray();
        double[] radius = plants.stream().mapToDouble(Plant::footprintMetres).toArray();
        List<String> found = new ArrayList<>();
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < i; j++) {
                if ((x[i] - x[j]) * (x[i] - x[j]) + (z[i] - z[j]) * (z[i] - z[j])
                        < (radius[i] + radius[j]) * (radius[i] + radius[j])) {
                    found.add(plants.get(i) + " and " + plants.get(j));
                }
            }
        }
        return found;
    }

    @Test
    void undoIsExactWhereNeighboursGatheredDifferentEdits() {
        undoAndRedoAreExactToTheBit(-26);
    }

    @Property(tries = 4, shrinking = ShrinkingMode.OFF)
    void undoAndRedoAreExactToTheBit(@ForAll long seed) {
        Random random = new Random(seed);
        try (Document document = open(false, 256)) {
            List<Map<TileKey, Edits.Bits>> states = new ArrayList<>(List.of(Edits.bits(document.live())));
            for (int edit = 0; edit < 7; edit++) {
                document.execute(Edits.random(random, SHAPE, BIOMES));
                states.add(Edits.bits(document.live()));
            }
            for (int steps : new int[] {6, 2, 7, 3, 4, 0}) {
                document.goTo(steps);
                assertThat(Edits.bits(document.live())).isEqualTo(states.get(steps));
            }
            assertThat(document.project().world().layers().ids()).isEmpty();
        }
    }
}
