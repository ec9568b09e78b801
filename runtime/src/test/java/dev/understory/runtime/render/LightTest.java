package dev.understory.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Lamp;
import dev.understory.runtime.world.Lut;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.TileSource;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class LightTest {
    private static final int WHITE = 0xFFFFFF;
    private static final int GREY = 0x505050;
    private static final WorldPoint MIDDLE = new WorldPoint(400, 400);
    private static final Environment DARK = new Environment(
            0,
            Environment.Weather.CLEAR,
            java.time.LocalDate.of(2024, 4, 8),
            38,
            new Environment.Air(0, 0, 80),
            Environment.Coating.NONE,
            "");

    private static Renderer renderer(TileSource world) {
        return new Renderer(TestGpu.get(), world, Quality.LOW);
    }

    private static Frame underTheEaves(Environment environment, ViewMode view, Feature... off) {
        return Backdrop.frame(new Vector3d(400, 12.6, 411), new Vector3d(400, 10, 402), environment, view, off);
    }

    private static DoubleStream colours(float[] light) {
        return IntStream.range(0, light.length).filter(at -> at % 4 < 3).mapToDouble(at -> light[at]);
    }

    @Test
    void underAWhiteSkyWhiteThingsAreNoBrighterThanItAndOpenGroundIsAsBright() {
        FormulaWorld valley =
                new FormulaWorld(
                        WorldShape.square(800), (x, z) -> 30 + 14 * Math.sin(x / 9) * Math.sin(z / 13), List.of()) {
                    @Override
                    public Tile tile(TileKey key) {
                        Tile tile = super.tile(key);
                        Arrays.fill(tile.colour(), WHITE);
                        return tile;
                    }
                };
        Environment wet = Environment.AFTERNOON.in(Environment.Weather.RAIN);
        try (Renderer open = renderer(new Backdrop(WHITE, MIDDLE));
                Renderer hilly = renderer(valley)) {
            for (Environment environment : List.of(Environment.AFTERNOON, wet)) {
                assertThat(colours(Backdrop.light(open, underTheEaves(environment, ViewMode.WHITE_SKY)))
                                .max()
                                .orElseThrow())
                        .isBetween(0.99, 1.005);
                Frame above = Backdrop.frame(
                        new Vector3d(400, 50, 440), new Vector3d(400, 25, 400), environment, ViewMode.WHITE_SKY);
                assertThat(colours(Backdrop.light(hilly, above)).max().orElseThrow())
                        .isLessThan(1.005);
            }
            Frame frame = underTheEaves(Environment.AFTERNOON, ViewMode.WHITE_SKY);
            assertThat(Backdrop.at(Backdrop.light(open, frame), frame, 400, 10, 407))
                    .isBetween(0.9, 1.005);
        }
    }

    @Test
    void aRoofKeepsOutSnowRainAndTheSky() {
        try (Renderer renderer = renderer(new Backdrop(GREY, MIDDLE))) {
            Frame bare = underTheEaves(Environment.AFTERNOON, ViewMode.UNLIT);
            ToDoubleBiFunction<Frame, Double> albedo = (frame, z) -> {
                float[] light = Backdrop.light(renderer, frame);
                // The roof's top is out of sight, so the exposure is taken out by the far edge of what it covers.
                return Backdrop.at(light, frame, 400, 10, z) / Backdrop.at(light, frame, 400, 10, 399);
            };
            Frame snowy = bare.in(Environment.AFTERNOON.in(Environment.Weather.SNOW));
            Frame rainy = bare.in(Environment.AFTERNOON.in(Environment.Weather.RAIN));
            assertThat(albedo.applyAsDouble(snowy, 406.0)).isGreaterThan(5);
            assertThat(albedo.applyAsDouble(rainy, 406.0)).isLessThan(0.75);
            for (Frame frame : List.of(bare, snowy, rainy)) {
                assertThat(albedo.applyAsDouble(frame, 402.5)).isCloseTo(1, within(0.06));
            }

            Frame sky = underTheEaves(Environment.AFTERNOON, ViewMode.WHITE_SKY);
            double inside = Backdrop.at(Backdrop.light(renderer, sky), sky, 400, 10, 400);
            assertThat(inside)
                    .isLessThan(0.4
                            * Backdrop.at(
                                    Backdrop.light(
                                            renderer,
                                            underTheEaves(
                                                    Environment.AFTERNOON, ViewMode.WHITE_SKY, Feature.INTERIORS)),
                                    sky,
                                    400,
                                    10,
                                    400));
        }
    }

    @Test
    void noFlakeFallsUnderARoof() {
        try (Renderer renderer = renderer(new Backdrop(0, MIDDLE))) {
            Environment snow = Environment.AFTERNOON.in(Environment.Weather.SNOW);
            Frame inside = Backdrop.frame(
                    new Vector3d(400, 12.8, 400), new Vector3d(400, 10, 400), snow, ViewMode.LIT, Feature.FOG);
            assertThat(colours(Backdrop.light(renderer, inside)).max().orElseThrow())
                    .isLessThan(1e-3);
            assertThat(Backdrop.light(renderer, inside.at(3, List.of())))
                    .containsExactly(Backdrop.light(renderer, inside), within(1e-4f));
            Frame outside = Backdrop.frame(
                    new Vector3d(440, 12.8, 400), new Vector3d(440, 10, 400), snow, ViewMode.LIT, Feature.FOG);
            float[] before = Backdrop.light(renderer, outside);
            float[] after = Backdrop.light(renderer, outside.at(3, List.of()));
            assertThat(IntStream.range(0, before.length)
                            .filter(at -> Math.abs(before[at] - after[at]) > 0.1 * before[at]))
                    .isNotEmpty();
        }
    }

    @Test
    void hundredsOfLampsEachFallOffWithTheSquareAndTheNearestCastsAShadow() {
        Backdrop backdrop = new Backdrop(WHITE, new WorldPoint(400, 300));
        Frame above = Backdrop.frame(
                new Vector3d(400, 55, 400), new Vector3d(400, 10, 400), DARK, ViewMode.LIT, Feature.HAZE);
        try (Renderer renderer = renderer(backdrop)) {
            IntStream.range(0, 600)
                    .forEach(i -> backdrop.lamps.add(new Lamp(
                            new WorldPoint(363 + 2.5 * (i % 30), 381 + 2 * Math.floorDiv(i, 30)),
                            1,
                            new Vector3d(1),
                            1,
                            2.5,
                            false)));
            float[] many = Backdrop.light(renderer, above);
            assertThat(backdrop.lamps)
                    .allMatch(lamp -> Math.abs(lamp.place().x() - 400) > 35
                            || Backdrop.at(
                                            many,
                                            above,
                                            lamp.place().x(),
                                            10,
                                            lamp.place().z())
                                    > 0.015);

            DoubleUnaryOperator below = height -> {
                backdrop.lamps.clear();
                backdrop.lamps.add(new Lamp(MIDDLE, height, new Vector3d(1), 10, 60, false));
                Frame aside =
                        Backdrop.frame(new Vector3d(400, 16, 412), new Vector3d(400, 10, 400), DARK, ViewMode.LIT);
                return Backdrop.at(Backdrop.light(renderer, aside), aside, 400, 10, 400);
            };
            assertThat(below.applyAsDouble(2) / below.applyAsDouble(4)).isCloseTo(4, within(0.25));

            backdrop.lamps.clear();
            backdrop.lamps.add(new Lamp(new WorldPoint(400, 300), 9, new Vector3d(1), 50, 40, true));
            Frame low = Backdrop.frame(new Vector3d(400, 12.6, 315), new Vector3d(400, 10, 304), DARK, ViewMode.LIT);
            float[] shaded = Backdrop.light(renderer, low);
            // The roof's shadow reaches 6 m from its middle.
            assertThat(Backdrop.at(shaded, low, 400, 10, 305))
                    .isLessThan(0.25 * Backdrop.at(shaded, low, 400, 10, 307.5));
        }
    }

    @Test
    void aMountainShadesGroundTenKilometresFromTheEye() {
        FormulaWorld world = new FormulaWorld(
                WorldShape.square(40_000), (x, z) -> 10 + 3000 * Math.exp(-Math.pow((x - 5000) / 1200, 2)), List.of());
        Frame frame = Backdrop.frame(
                new Vector3d(20_000, 1200, 38_000),
                new Vector3d(20_000, 0, 24_000),
                Environment.AFTERNOON.at(17.6),
                ViewMode.LIT,
                Feature.HAZE,
                Feature.CLOUDS);
        try (Renderer renderer = renderer(world)) {
            // The sun is 10 degrees up in the west, so the shadow is 17 km long.
            float[] light = Backdrop.light(renderer, frame);
            assertThat(Backdrop.at(light, frame, 14_000, 10, 21_000))
                    .isLessThan(0.7 * Backdrop.at(light, frame, 28_000, 10, 21_000));
        }
    }

    @Test
    void anIdentityLutChangesNothingAndAnotherDoesWhatItSays() {
        Backdrop backdrop = new Backdrop(GREY, MIDDLE);
        backdrop.luts.addAll(List.of(
                Lut.of("same", 7, colour -> colour),
                Lut.of("swap", 2, colour -> new Vector3d(colour.z, colour.y, colour.x))));
        Function<String, Frame> graded = id -> Backdrop.frame(
                new Vector3d(400, 12, 420),
                new Vector3d(400, 12, 400),
                new Environment(
                        16,
                        Environment.Weather.CLEAR,
                        DARK.date(),
                        38,
                        Environment.Air.FAIR,
                        Environment.Coating.NONE,
                        id),
                ViewMode.LIT);
        try (Renderer renderer = renderer(backdrop)) {
            int[] plain = renderer.photograph(graded.apply(""));
            assertThat(renderer.photograph(graded.apply("same"))).isEqualTo(plain);
            int[] swapped = renderer.photograph(graded.apply("swap"));
            assertThat(swapped).isNotEqualTo(plain);
            assertThat(IntStream.range(0, plain.length)
                            .map(at -> Math.abs((swapped[at] & 255) - (plain[at] >> 16 & 255)))
                            .max()
                            .orElseThrow())
                    .isLessThanOrEqualTo(2);
        }
    }

    @Test
    void mistTakesLightAsBeersLawSaysAndThinsWithHeight() {
        Environment misty = new Environment(
                12,
                Environment.Weather.CLEAR,
                DARK.date(),
                38,
                new Environment.Air(0, 0.5, 20),
                Environment.Coating.NONE,
                "");
        try (Renderer white = renderer(new Backdrop(WHITE));
                Renderer black = renderer(new Backdrop(0))) {
            for (double height : new double[] {20, 200}) {
                Vector3d eye = new Vector3d(400, 10 + height, 400);
                ToDoubleFunction<Frame> contrast =
                        frame -> Backdrop.at(Backdrop.light(white, frame), frame, 400, 10, 400)
                                - Backdrop.at(Backdrop.light(black, frame), frame, 400, 10, 400);
                double passing =
                        contrast.applyAsDouble(Backdrop.frame(eye, new Vector3d(400, 10, 400), misty, ViewMode.LIT))
                                / contrast.applyAsDouble(Backdrop.frame(
                                        eye, new Vector3d(400, 10, 400), misty, ViewMode.LIT, Feature.FOG));
                assertThat(passing).isCloseTo(Math.exp(-0.03 * 0.25 * 20 * (1 - Math.exp(-height / 20))), within(0.01));
            }
        }
    }

    @Test
    void aMovingViewAboveLowConvergesOnTheRestingPicture() {
        FormulaWorld world = new FormulaWorld(
                WorldShape.square(400),
                (x, z) -> 10,
                IntStream.range(0, 12)
                        .mapToObj(i -> new WorldPoint(140 + 11 * i, 150 - 3 * i))
                        .toList());
        Frame frame = Backdrop.frame(
                new Vector3d(200, 25, 220),
                new Vector3d(205, 10, 150),
                Environment.AFTERNOON,
                ViewMode.LIT,
                Feature.CLOUDS);
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.MEDIUM)) {
            int[] resting = renderer.photograph(frame);
            Supplier<Double> error = () -> {
                int[] shown = renderer.present(Backdrop.WIDTH, Backdrop.HEIGHT, List.of())
                        .read();
                return IntStream.range(0, shown.length)
                        .mapToDouble(at -> Math.pow((shown[at] & 255) - (resting[at] & 255), 2))
                        .average()
                        .orElseThrow();
            };
            renderer.draw(frame, 0, false);
            double alone = error.get();
            IntStream.range(0, 20).forEach(turn -> renderer.draw(frame, 0, true));
            assertThat(error.get()).isLessThan(0.3 * alone);
        }
    }

    @Test
    void aWideLensBlursOnlyWhatIsOutOfFocus() {
        FormulaWorld world = new FormulaWorld(WorldShape.square(400), (x, z) -> 10, List.of(new WorldPoint(202, 190)));
        Frame frame = Backdrop.frame(
                new Vector3d(200, 15, 200),
                new Vector3d(200, 15, 190),
                Environment.AFTERNOON,
                ViewMode.LIT,
                Feature.CLOUDS,
                Feature.BLOOM);
        try (Renderer renderer = renderer(world)) {
            DoubleUnaryOperator edge = focus -> {
                int[] picture = renderer.photograph(frame.from(frame.camera(), new Lens(100, focus, 0.5, 0)));
                return IntStream.range(60, 100)
                        .map(column -> Math.abs((picture[10 * Backdrop.WIDTH + column] & 255)
                                - (picture[10 * Backdrop.WIDTH + column + 1] & 255)))
                        .max()
                        .orElseThrow();
            };
            renderer.photograph(frame);
            assertThat(renderer.distanceAt(0.6, 0.5)).isCloseTo(8, within(0.05));
            assertThat(edge.applyAsDouble(1.5)).isLessThan(0.7 * edge.applyAsDouble(8));
        }
    }
}
