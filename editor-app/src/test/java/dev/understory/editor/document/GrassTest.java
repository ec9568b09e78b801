package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Station;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.grass.Blade;
import dev.understory.runtime.near.NearGround;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Pusher;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class GrassTest {
    private static List<Blade> blades(Renderer renderer, Frame frame) {
        return Scenes.draw(renderer, frame).blades();
    }

    private static List<Blade> around(List<Blade> blades, double x, double z, double radius) {
        return blades.stream()
                .filter(blade -> Scenes.place(blade.root()).distance(new WorldPoint(x, z)) < radius)
                .toList();
    }

    private static Vector3d meanSpan(List<Blade> blades) {
        assertThat(blades).hasSizeGreaterThan(20);
        Vector3d sum = new Vector3d();
        blades.forEach(blade -> sum.add(blade.tip()).sub(blade.root()));
        return sum.div(blades.size());
    }

    @Test
    void aPlaceHasTheSameBladesWhateverWayTheCameraCameAndWhereverItLooksFrom() {
        Frame frame = Scenes.from(200, 203);
        try (Document document = Scenes.field(1000, "tall_grass");
                Renderer direct = Scenes.renderer(document);
                Renderer travelled = Scenes.renderer(document)) {
            List<Blade> expected = blades(direct, frame);
            Stream.of(Scenes.from(800, 790), Scenes.from(410, 200), Scenes.from(200, 210))
                    .forEach(other -> Scenes.draw(travelled, other));
            assertThat(blades(travelled, frame)).hasSizeGreaterThan(10_000).isEqualTo(expected);

            List<Blade> near = around(expected, 200, 199.8, 0.5);
            Frame opposite = new Frame(
                    new Camera(new Vector3d(200.3, 21.7, 180), Math.PI, -0.1),
                    320,
                    180,
                    frame.environment(),
                    frame.off());
            List<Blade> far = around(blades(travelled, opposite), 200, 199.8, 0.45);
            assertThat(far).isNotEmpty().hasSizeLessThan(near.size() / 8);
            assertThat(far)
                    .allMatch(blade ->
                            near.stream().anyMatch(other -> other.root().distance(blade.root()) < 1e-4));
        }
    }

    @Test
    void noBladeStandsOnARoadRockAPuddleOrInWater() {
        Way road = Edits.way(Edits.DIRT, 3, 180, 185, 199, 196, 230, 192);
        Way path = Edits.way(new Way.Road("footpath", 24, 0), 0.5, 200.4, 210, 201.1, 150);
        try (Document document = Scenes.field(400, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(new LayoutEdits.PutWay("road", road));
            document.execute(new LayoutEdits.PutWay("path", path));
            document.execute(new LayoutEdits.PutWay("river", Edits.way(new Way.River(1), 4, 150, 178, 260, 172)));
            document.execute(
                    new LayoutEdits.PutDecal("puddle", new PlacedDecal("puddle", new WorldPoint(198, 200), 2, 0)));
            document.execute(Edits.stroke(new Effect.PaintGrass("reeds", 1), 12, 1, new WorldPoint(205, 175)));
            document.execute(Edits.stroke(new Effect.PaintMaterial("rock"), 5, 1, new WorldPoint(194, 186)));
            List<Blade> blades = blades(renderer, Scenes.from(200, 204));
            ToDoubleFunction<Way> nearest = way -> {
                List<Station> line = way.stations();
                return blades.stream()
                        .flatMapToDouble(blade -> IntStream.range(1, line.size())
                                .mapToDouble(i -> Line2D.ptSegDist(
                                        line.get(i - 1).place().x(),
                                        line.get(i - 1).place().z(),
                                        line.get(i).place().x(),
                                        line.get(i).place().z(),
                                        blade.root().x(),
                                        blade.root().z())))
                        .min()
                        .orElseThrow();
            };
            assertThat(nearest.applyAsDouble(road)).isBetween(1.5, 1.9);
            assertThat(nearest.applyAsDouble(path)).isBetween(0.25, 0.9);
            assertThat(around(blades, 198, 200, 0.65)).isEmpty();
            assertThat(around(blades, 194, 186, 2.5)).isEmpty();
            assertThat(around(blades, 205, 175, 6)).isNotEmpty();
            assertThat(blades)
                    .allMatch(blade -> document.live()
                            .network()
                            .waterAt(Scenes.place(blade.root()))
                            .filter(wet -> wet.level() > blade.root().y())
                            .isEmpty());
            assertThat(Stream.of(
                            new WorldPoint(199, 196),
                            new WorldPoint(198, 200),
                            new WorldPoint(194, 186),
                            new WorldPoint(205, 175)))
                    .allMatch(place -> document.live().probe(place).grassDepth() == 0);
        }
    }

    @Test
    void bladesAndMemoryDoNotGrowWithTheWorld() {
        List<Integer> counts = new ArrayList<>();
        List<Long> bytes = new ArrayList<>();
        for (double side : new double[] {400, 40_000}) {
            try (Document document = Scenes.field(side, "turf");
                    Renderer renderer = Scenes.renderer(document)) {
                Frame frame = Scenes.from(side - 200, side - 200);
                Scenes.draw(
                        renderer,
                        new Frame(
                                frame.camera(), 320, 180, frame.environment(), Set.of(Feature.SHADOWS, Feature.GRASS)));
                long without = renderer.stats().gpuBytes();
                assertThat(renderer.stats().grassBlades()).isZero();
                counts.add(Scenes.draw(renderer, frame).stats().grassBlades());
                bytes.add(renderer.stats().gpuBytes() - without);
            }
            long before = TestGpu.get().allocatedBytes();
            try (NearGround ground = new NearGround(TestGpu.get(), WorldShape.square(side))) {
                assertThat(ground.tiles()).isEmpty();
                bytes.add(TestGpu.get().allocatedBytes() - before);
            }
        }
        assertThat(counts.get(1))
                .isCloseTo(counts.get(0), within(counts.get(0) / 30))
                .isGreaterThan(10_000);
        assertThat(bytes.subList(2, 4)).isEqualTo(bytes.subList(0, 2));
    }

    @ParameterizedTest
    @CsvSource({"turf, 1", "tall_grass, 1", "tall_grass, 2.2", "pampas, 0.5", "reeds, 1"})
    void grassDepthIsTheMeanHeightOfTheBladesDrawn(String type, double scale) {
        try (Document document = Scenes.field(400, "daisies");
                // On high, no blade below this eye is still fading in.
                Renderer renderer = new Renderer(TestGpu.get(), document.live(), Quality.HIGH)) {
            document.execute(Edits.stroke(new Effect.PaintGrass(type, scale), 30, 1, new WorldPoint(200, 200)));
            double depth = document.live().probe(new WorldPoint(200, 200)).grassDepth();
            assertThat(depth)
                    .isCloseTo(
                            scale
                                    * document.live()
                                            .ecology()
                                            .surfaces()
                                            .material(type)
                                            .grass()
                                            .heightMetres(),
                            within(0.002));
            Frame above = new Frame(
                    new Camera(new Vector3d(200, 26, 200), 0, -Math.PI / 2),
                    320,
                    180,
                    Environment.AFTERNOON,
                    Set.of(Feature.SHADOWS));
            assertThat(meanSpan(around(blades(renderer, above), 200, 200, 2.5)).y)
                    .isCloseTo(depth, within(0.13 * depth));
            assertThat(document.live().probe(new WorldPoint(200, 200)).grassDepth())
                    .as("from the tile")
                    .isEqualTo(depth);

            document.execute(Edits.stroke(new Effect.PaintGrass(type, 0).height(), 30, 1, new WorldPoint(200, 200)));
            assertThat(around(blades(renderer, above), 200, 200, 10)).isEmpty();
            assertThat(document.live().probe(new WorldPoint(200, 200)).grassDepth())
                    .isZero();
            document.execute(Edits.stroke(new Effect.PaintGrass(null, 1), 70, 1, new WorldPoint(200, 200)));
            assertThat(document.project().world().layers().ids()).isEmpty();
        }
    }

    @Test
    void highDrawsEightyThousandBladesWithFewerSegmentsFarAwayAndNoneUnderAPixel() {
        try (Document document = Scenes.field(600, "pampas");
                Renderer renderer = new Renderer(TestGpu.get(), document.live(), Quality.HIGH)) {
            Frame frame = Scenes.from(300, 400);
            List<Blade> blades = blades(renderer, frame);
            assertThat(blades.size())
                    .isGreaterThan(80_000)
                    .isEqualTo(renderer.stats().grassBlades());
            ToDoubleFunction<Blade> away =
                    blade -> blade.root().distance(frame.camera().position());
            Map<Integer, Double> distances =
                    blades.stream().collect(Collectors.groupingBy(Blade::segments, Collectors.averagingDouble(away)));
            assertThat(Stream.of(8, 4, 2, 1).map(distances::get).toList()).isSorted();
            assertThat(blades)
                    .allMatch(blade -> blade.widthMetres() > 2 * Camera.HALF_HEIGHT / 180 * away.applyAsDouble(blade));
        }
    }

    @Test
    void aStepForwardMakesNoBladePopIn() {
        try (Document document = Scenes.field(400, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            Function<Blade, WorldPoint> key = blade -> new WorldPoint(
                    Math.rint(blade.root().x() * 50), Math.rint(blade.root().z() * 50));
            List<Blade> before = blades(renderer, Scenes.from(200, 200));
            Set<WorldPoint> there = before.stream()
                    .map(key)
                    .flatMap(at -> IntStream.range(0, 9).mapToObj(i -> at.moved(i % 3 - 1, Math.floorDiv(i, 3) - 1)))
                    .collect(Collectors.toSet());
            List<Blade> fresh = around(blades(renderer, Scenes.from(200, 199.9)), 200, 180, 9).stream()
                    .filter(blade -> !there.contains(key.apply(blade)))
                    .toList();
            assertThat(fresh).isNotEmpty().allMatch(blade -> blade.tip().distance(blade.root()) < 0.12);
        }
    }

    @Test
    void theWindBendsGrassItsWayAndItsGustsTravel() {
        Frame frame = Scenes.from(200, 215);
        try (Document document = Scenes.field(400, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            assertThat(meanSpan(blades(renderer, frame)).x).isCloseTo(0, within(0.02));
            document.execute(new SetWind(old -> new Wind(270, 6, 1, 16)));
            Vector3d blown = meanSpan(blades(renderer, frame));
            assertThat(blown.x).isGreaterThan(0.15);
            assertThat(blown.z).isCloseTo(0, within(0.03));
            DoubleFunction<double[]> bends = seconds -> {
                List<Blade> blades = blades(renderer, frame.at(seconds, List.of()));
                return IntStream.range(0, 20)
                        .mapToDouble(x -> meanSpan(around(blades, 190 + x, 200, 1.5)).x)
                        .toArray();
            };
            double[] before = bends.apply(0);
            double[] after = bends.apply(0.5);
            int moved = IntStream.rangeClosed(-5, 5)
                    .boxed()
                    .min(Comparator.comparingDouble(east -> IntStream.range(5, 15)
                            .mapToDouble(x -> Math.abs(after[x + east] - before[x]))
                            .sum()))
                    .orElseThrow();
            assertThat(moved).isBetween(2, 4);
        }
    }

    @Test
    void aPusherPartsTheGrassAndItSpringsBack() {
        Frame frame = Scenes.from(200, 204);
        try (Document document = Scenes.field(400, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            List<Blade> standing = blades(renderer, frame);
            double height = meanSpan(around(standing, 200.4, 200, 0.3)).y;
            List<Blade> pushed = blades(renderer, frame.at(0.1, List.of(new Pusher(new WorldPoint(200, 200), 0.8))));
            assertThat(meanSpan(around(pushed, 200.4, 200, 0.3)).x).isGreaterThan(0.3);
            assertThat(meanSpan(around(pushed, 199.6, 200, 0.3)).x).isLessThan(-0.3);
            assertThat(around(pushed, 200, 196, 2)).isEqualTo(around(standing, 200, 196, 2));
            DoubleUnaryOperator heightAt =
                    seconds -> meanSpan(around(blades(renderer, frame.at(seconds, List.of())), 200.4, 200, 0.3)).y;
            assertThat(heightAt.applyAsDouble(0.25)).isLessThan(0.6 * height);
            assertThat(heightAt.applyAsDouble(3)).isCloseTo(height, within(0.05 * height));
            assertThat(blades(renderer, frame.at(9, List.of()))).isEqualTo(standing);
        }
    }

    @Test
    void editingATypeShowsAtOnceAndRedoesNoTileOrPage() {
        Frame frame = Scenes.from(200, 204);
        try (Document document = Scenes.field(400, "turf");
                Renderer renderer = Scenes.renderer(document)) {
            renderer.settle(frame);
            double before = meanSpan(blades(renderer, frame)).y;
            long pages = renderer.pageStats().composited();
            Tile tile = document.live().tile(new TileKey(0, 1, 1));
            document.execute(new SetValue(SourceName.material("turf"), "/blades/height", Json.tree(0.48)));
            assertThat(renderer.stream(frame, Long.MAX_VALUE))
                    .as("a new picture is due")
                    .isTrue();
            assertThat(meanSpan(blades(renderer, frame)).y / before).isCloseTo(3, within(0.2));
            assertThat(document.live().tile(tile.key())).isSameAs(tile);
            assertThat(renderer.pageStats().composited()).isEqualTo(pages);
        }
    }

    @Test
    void noRingShowsWhereTheBladesEnd() {
        Frame frame = new Frame(
                new Camera(new Vector3d(400, 32, 700), 0, -0.35),
                640,
                360,
                Environment.AFTERNOON,
                Set.of(Feature.SHADOWS, Feature.PARTICLES));
        try (Document document = Scenes.field(800, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            int[] with = renderer.photograph(frame);
            int[] without = renderer.photograph(new Frame(
                    frame.camera(),
                    640,
                    360,
                    frame.environment(),
                    Set.of(Feature.SHADOWS, Feature.PARTICLES, Feature.GRASS)));
            ToDoubleBiFunction<int[], Integer> green = (picture, row) -> IntStream.range(0, 640)
                    .map(x -> (picture[row * 640 + x] >> 8) & 255)
                    .average()
                    .orElseThrow();
            // Bands of ten rows, from 200 m to 40 m away. The blades end at 110 m.
            double[] steps = IntStream.range(0, 9)
                    .mapToDouble(band -> IntStream.range(64 + 10 * band, 74 + 10 * band)
                            .mapToDouble(row -> green.applyAsDouble(with, row) - green.applyAsDouble(without, row))
                            .average()
                            .orElseThrow())
                    .toArray();
            assertThat(Arrays.stream(steps, 0, 5)).allMatch(step -> Math.abs(step) < 3);
            assertThat(IntStream.range(1, 9)).allMatch(band -> Math.abs(steps[band] - steps[band - 1]) < 4.5);
            assertThat(with).isNotEqualTo(without);
        }
    }
}
