package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.climate.Climate;
import dev.understory.procedural.generator.Template;
import dev.understory.runtime.io.AtomicFiles;
import dev.understory.runtime.probes.LightProbe;
import dev.understory.runtime.probes.ProbeStats;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import javax.imageio.ImageIO;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RelightingTest {
    private static final WorldPoint MIDDLE = new WorldPoint(400, 400);

    private static Frame frame(Environment environment) {
        return new Frame(new Camera(new Vector3d(400, 21.7, 400), 0, -0.05), 128, 72, environment, Set.of());
    }

    private static Renderer drawn(Renderer renderer, Environment environment) {
        return Scenes.draw(renderer, frame(environment));
    }

    @Test
    void aPaintedForestIsDarkerAndGreenerInsideAndUndoGivesTheLightBack() {
        try (Document document = Scenes.field(800, "turf");
                Renderer renderer = Scenes.renderer(document)) {
            LightProbe open =
                    drawn(renderer, Environment.AFTERNOON).lightProbe(MIDDLE, 0).orElseThrow();
            assertThat(open.skyVisibility()).isCloseTo(1, within(0.01));
            long everywhere = renderer.report().probes().traced();

            document.execute(Edits.stroke(new Effect.PaintBiome("forest"), 40, 2, MIDDLE));
            LightProbe inside =
                    drawn(renderer, Environment.AFTERNOON).lightProbe(MIDDLE, 0).orElseThrow();
            assertThat(inside.skyVisibility()).isLessThan(0.6);
            assertThat(inside.light().y()).isLessThan(0.8 * open.light().y());
            assertThat(inside.light().y() / inside.light().z())
                    .isGreaterThan(1.1 * open.light().y() / open.light().z());
            assertThat(renderer.lightProbe(MIDDLE, 2).orElseThrow().skyVisibility())
                    .isGreaterThan(0.9);
            // The brush touches 2 by 2 blocks, and each is read by its neighbours: 16 of the 81.
            assertThat(renderer.report().probes().traced() - everywhere).isEqualTo(everywhere * 16 / 81);

            document.undo();
            assertThat(drawn(renderer, Environment.AFTERNOON).lightProbe(MIDDLE, 0))
                    .contains(open);
        }
    }

    @Test
    void movingTheHourRelightsOverFourFramesAndTracesNothing() {
        try (Document document = Scenes.field(800, "turf");
                Renderer renderer = Scenes.renderer(document)) {
            ProbeStats before = drawn(renderer, Environment.AFTERNOON).report().probes();
            LightProbe afternoon = renderer.lightProbe(MIDDLE, 0).orElseThrow();
            List<Long> relit = new ArrayList<>();
            for (int turn = 0; turn < 5; turn++) {
                renderer.draw(frame(Environment.AFTERNOON.at(18.4)), 0, true);
                relit.add(renderer.report().probes().relit() - before.relit());
            }
            assertThat(relit)
                    .isEqualTo(LongStream.of(1, 2, 3, 4, 4)
                            .map(turns -> turns * relit.get(0))
                            .boxed()
                            .toList());
            assertThat(renderer.lightProbe(MIDDLE, 0).orElseThrow().light()).isNotEqualTo(afternoon.light());
            ProbeStats after = drawn(renderer, Environment.AFTERNOON.at(3).in(Environment.Weather.RAIN))
                    .report()
                    .probes();
            assertThat(List.of(after.traced(), after.captured())).isEqualTo(List.of(before.traced(), 9L));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LOW", "HIGH"})
    void noPixelIsNaNOrBlackAtAnyHourInAnyWeather(Quality quality, @TempDir Path folder) {
        try (Document document = Edits.create(folder, Template.ISLAND, 400);
                Renderer renderer = new Renderer(TestGpu.get(), document.live(), quality)) {
            List<Environment.Weather> weathers = List.of(Environment.Weather.values());
            for (int step = 0; step <= 24; step += quality == Quality.LOW ? 1 : 5) {
                // The pole and the tropics put the sun on the horizon and straight overhead.
                Environment environment = new Environment(
                        step,
                        weathers.get(step % 4),
                        java.time.LocalDate.of(2024, 3, 20).plusDays(step % 6 * 5L),
                        new double[] {0, 38, 90, -60, 38}[step % 5],
                        new Environment.Air(step % 3 / 2.0, step % 2, 40),
                        new Environment.Coating(0, 0, step % 3 / 2.0),
                        "");
                Frame frame = new Frame(
                        new Camera(
                                new Vector3d(200, document.live().heightNear(new WorldPoint(200, 310)) + 3, 310),
                                step,
                                0),
                        96,
                        54,
                        environment,
                        Set.of());
                float[] light = Scenes.draw(renderer, frame).light();
                assertThat(IntStream.range(0, light.length).filter(at -> !Float.isFinite(light[at]) || light[at] < 0))
                        .as("%s", environment)
                        .isEmpty();
                assertThat(Arrays.stream(renderer.present(96, 54, List.of()).read())
                                .map(texel -> texel >> 8 & 255)
                                .average()
                                .orElseThrow())
                        .as("%s", environment)
                        .isBetween(5.0, 235.0);
            }
        }
    }

    /** After a change that is meant, run with -Dunderstory.goldens=write, and look at the pictures. */
    @ParameterizedTest
    @ValueSource(strings = {"dawn", "noon", "night", "rain", "snow"})
    void theWholeFrameStaysAsItWas(String preset) throws IOException {
        Path golden = Path.of("src/test/resources/goldens", preset + ".png");
        try (Document document = Scenes.field(600, "tall_grass");
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(Edits.stroke(new Effect.PaintBiome("forest"), 60, 2, new WorldPoint(270, 210)));
            document.execute(new LayoutEdits.PutWay("road", Edits.way(Edits.DIRT, 4, 300, 320, 303, 270, 350, 200)));
            Frame frame = new Frame(
                    new Camera(new Vector3d(300, 22.2, 300), 0, 0), 192, 108, Climate.USUAL.preset(preset), Set.of());
            int[] picture = renderer.photograph(frame);
            if ("write".equals(System.getProperty("understory.goldens"))) {
                java.awt.image.BufferedImage image =
                        new java.awt.image.BufferedImage(192, 108, java.awt.image.BufferedImage.TYPE_INT_BGR);
                image.getRaster().setDataElements(0, 0, 192, 108, picture);
                AtomicFiles.write(golden, out -> ImageIO.write(image, "png", out));
            }
            int[] stored = ImageIO.read(golden.toFile()).getRGB(0, 0, 192, 108, null, 0, 192);
            double error = IntStream.range(0, 3 * picture.length)
                    .map(at -> Math.abs(
                            (picture[at / 3] >> (8 * (at % 3)) & 255) - (stored[at / 3] >> (8 * (2 - at % 3)) & 255)))
                    .average()
                    .orElseThrow();
            assertThat(error).as("the mean difference, of 255").isLessThan(2);
        }
    }

    @Test
    void aBiomesGradeShowsWithinItAndIsSavedWithTheEnvironment(@TempDir Path folder) throws IOException {
        Path cube = Files.writeString(folder.resolve("All Red.cube"), "LUT_3D_SIZE 2\n" + "1 0 0\n".repeat(8));
        Path world = folder.resolve("world");
        try (Document document = Edits.create(world, Template.FLAT, 800);
                Renderer renderer = Scenes.renderer(document)) {
            document.execute(AddLut.read(cube, null));
            document.execute(new SetSource(SourceName.biome("odd"), "{\"grade\": \"all_red\"}"));
            drawn(renderer, Environment.AFTERNOON);
            document.execute(Edits.stroke(new Effect.PaintBiome("odd"), 120, 2, MIDDLE));
            assertThat(Arrays.stream(renderer.photograph(frame(Environment.AFTERNOON)))
                            .map(texel -> texel >> 8 & 255)
                            .max()
                            .orElseThrow())
                    .isLessThan(3);
            assertThat(renderer.ground().gradesAt(new WorldPoint(400, 700))).isEmpty();
            TileKey key = new TileKey(0, 1, 1);
            assertThat(document.live().peek(key).surfacing().grades())
                    .isNotEmpty()
                    .isEqualTo(document.live().derive(key).surfacing().grades());
            assertThatThrownBy(() ->
                            document.execute(new SetSource(new SourceName(SourceName.Kind.GRADE, "all_red"), null)))
                    .hasMessageContaining("biomes/odd.json");

            document.execute(SetClimate.usePreset("rain"));
            document.execute(SetClimate.savePreset("mine"));
            document.execute(SetClimate.field("grade", "warm"));
            document.save();
            try (Document again = Edits.reopen(world)) {
                assertThat(again.live().design().climate())
                        .isEqualTo(document.live().design().climate());
                assertThat(again.live().ecology().gradeIds()).contains("all_red");
            }
            document.goTo(0);
            assertThat(document.live().design().climate()).isEqualTo(Climate.USUAL);
        }
    }
}
