package dev.understory.editor.document;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.library.Rgb;
import dev.understory.procedural.terrain.Base;
import dev.understory.procedural.terrain.HeightGrid;
import dev.understory.procedural.text.Json;
import dev.understory.procedural.way.Network;
import dev.understory.procedural.way.PlacedDecal;
import dev.understory.procedural.way.Way;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The virtual texture and water, seen through the whole renderer. */
@Tag("slow")
class GroundPictureTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;

    private static Document flat(double side, String biome) {
        return Edits.unsaved(WorldShape.square(side), new Base.Flat(20), new Unpainted(biome, false));
    }

    private static Renderer renderer(Document document, Quality quality) {
        return new Renderer(TestGpu.get(), document.live(), quality);
    }

    private static Frame frame(double... eyeAndTarget) {
        Camera camera =
                Camera.lookingAt(new Vector3d(eyeAndTarget), new Vector3d(Arrays.copyOfRange(eyeAndTarget, 3, 6)));
        return new Frame(camera, WIDTH, HEIGHT, Environment.AFTERNOON, Set.of(Feature.SHADOWS));
    }

    private static int difference(int a, int b) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((a >> shift & 255) - (b >> shift & 255)))
                .max()
                .orElseThrow();
    }

    private static List<String> differing(int[] a, int[] b) {
        return IntStream.range(0, a.length)
                .filter(at -> a[at] != b[at])
                .mapToObj(at -> at % WIDTH + "," + at / WIDTH + " by " + difference(a[at], b[at]))
                .toList();
    }

    /** As the viewport does, a frame's share at a time. */
    private static void catchUp(Renderer renderer, Frame frame) {
        do {
            long before = renderer.pageStats().composited();
            renderer.stream(frame, Long.MAX_VALUE);
            assertThat(renderer.pageStats().composited() - before).isLessThanOrEqualTo(32);
            renderer.draw(frame, 0, false);
        } while (renderer.pendingTiles() + renderer.pageStats().pending() > 0);
    }

    @Test
    void cachedPagesMatchDirectCompositingAfterEditsAndTravel() {
        Frame frame = frame(200, 26, 230, 200, 20, 200);
        try (Document document = flat(800, "meadow");
                Renderer cached = renderer(document, Quality.LOW)) {
            int[] atFirst = cached.photograph(frame);
            List<Command> edits = List.of(
                    new LayoutEdits.PutWay("a", Edits.way(Edits.DIRT, 5, 120, 215, 200, 205, 290, 170)),
                    Edits.stroke(new Effect.PaintMaterial("snow"), 6, 0.2, new WorldPoint(208, 212)),
                    new LayoutEdits.PutDecal("b", new PlacedDecal("scorch", new WorldPoint(196, 219), 4, 30)),
                    Edits.stroke(new Sculpt.Raise(1), 12, 0.4, new WorldPoint(190, 195)),
                    new SetValue(SourceName.style("dirt"), "/coats/1/material", Json.tree("sand")),
                    new SetValue(SourceName.material("turf"), "/size", Json.tree(7)),
                    new LayoutEdits.ChangeWay(
                            "a",
                            "Move",
                            way -> way.changing(knots -> knots.set(1, new Way.Knot(new WorldPoint(200, 214), 3)))));
            for (Command edit : edits) {
                document.execute(edit);
                catchUp(
                        cached,
                        edits.indexOf(edit) % 2 == 0
                                ? frame
                                : frame(100.0 * edits.indexOf(edit), 22, 400, 200, 20, 200));
            }
            try (Renderer direct = renderer(document, Quality.LOW)) {
                assertThat(differing(cached.photograph(frame), direct.photograph(frame)))
                        .isEmpty();
                assertThat(differing(cached.photograph(frame), atFirst)).hasSizeGreaterThan(WIDTH * HEIGHT / 4);
            }
            document.goTo(0);
            assertThat(differing(cached.photograph(frame), atFirst)).isEmpty();
        }
    }

    @Test
    void anEditRedoesOnlyThePagesThatItTouches() {
        Frame frame = frame(200, 26, 230, 200, 20, 200).resized(640, 360);
        try (Document document = flat(400, "meadow");
                Renderer renderer = renderer(document, Quality.LOW)) {
            catchUp(renderer, frame);
            long all = renderer.pageStats().composited();
            catchUp(renderer, frame);
            assertThat(renderer.pageStats().composited()).isEqualTo(all).isGreaterThan(60);
            document.execute(
                    new LayoutEdits.PutDecal("b", new PlacedDecal("scorch", new WorldPoint(197.5, 219.5), 0.5, 0)));
            catchUp(renderer, frame);
            // About one page in each level.
            assertThat(renderer.pageStats().composited() - all).isBetween(3L, 14L);
        }
    }

    @Test
    void pagesGoDownToTwoCentimetresWithinAFixedMemory() {
        try (Document document = flat(200, "bare");
                Renderer high = renderer(document, Quality.HIGH);
                Renderer low = renderer(document, Quality.LOW)) {
            high.settle(frame(100, 21.7, 100, 100, 20, 96));
            assertThat(high.pageStats().finestTexelMetres()).isLessThan(0.02);
            // So large a picture wants more pages than there is room for.
            Frame huge = frame(100, 65, 100, 100, 20, 99).resized(3000, 2400);
            low.stream(huge, Long.MAX_VALUE);
            low.draw(huge.resized(300, 240), 0, false);
            long bytes = TestGpu.get().allocatedBytes();
            while (low.pageStats().pending() > 0) {
                low.stream(huge, Long.MAX_VALUE);
            }
            assertThat(low.pageStats().resident())
                    .isBetween(100, low.pageStats().capacity());
            assertThat(low.pageStats().finestTexelMetres()).isGreaterThan(0.02);
            assertThat(TestGpu.get().allocatedBytes() - bytes).isLessThan(1 << 19);
        }
    }

    @ParameterizedTest
    @CsvSource({"meadow, 500", "meadow, 1500", "forest, 1500"})
    void aRoadOfSixMetresShowsFromTwoKilometres(String biome, double up) {
        double back = Math.sqrt(2000 * 2000 - up * up);
        Frame frame = frame(400, 20 + up, 400 + back, 400, 20, 400).resized(1280, 720);
        try (Document document = flat(800, biome);
                Renderer renderer = renderer(document, Quality.LOW)) {
            Supplier<int[]> picture = () -> {
                renderer.settle(frame);
                renderer.draw(frame, 0, false);
                return renderer.present(1280, 720, List.of()).read();
            };
            int[] before = picture.get();
            document.execute(new LayoutEdits.PutWay("a", Edits.way(Edits.DIRT, 6, 400, 50, 400, 750)));
            int[] after = picture.get();
            long rows = IntStream.range(345, 375)
                    .filter(row -> IntStream.range(638, 642)
                            .anyMatch(x ->
                                    (after[row * 1280 + x] >> 16 & 255) > (before[row * 1280 + x] >> 16 & 255) + 15))
                    .count();
            assertThat(rows)
                    .as("rows of 30 in which the road is paler than what was there")
                    .isGreaterThanOrEqualTo(24);
        }
    }

    @Test
    void fortyMaterialsLieSideBySideAndEachIsSeenAndProbed() {
        try (Document document = flat(200, "meadow");
                Renderer renderer = renderer(document, Quality.LOW)) {
            IntFunction<WorldPoint> place = i -> new WorldPoint(65 + 10 * (i % 8), 80 + 10 * Math.floorDiv(i, 8));
            for (int i = 0; i < 40; i++) {
                String colour = new Rgb(0x202020 + (0xA0 << (8 * (i % 3)))).hex();
                document.execute(new SetSource(
                        SourceName.material("m" + i), "{\"texture\": \"sand\", \"colour\": \"" + colour + "\"}"));
                document.execute(Edits.stroke(new Effect.PaintMaterial("m" + i), 6, 1, place.apply(i)));
            }
            int[] picture = renderer.photograph(frame(100, 90, 100, 100, 20, 100));
            double pixelsPerMetre = HEIGHT / (2 * Camera.HALF_HEIGHT * 70);
            for (int i = 0; i < 40; i++) {
                WorldPoint at = place.apply(i);
                int row = (int) (HEIGHT / 2.0 + (at.z() - 100) * pixelsPerMetre);
                int column = (int) (WIDTH / 2.0 + (at.x() - 100) * pixelsPerMetre);
                int pixel = picture[row * WIDTH + column];
                assertThat(pixel >> (8 * (2 - i % 3)) & 255)
                        .isGreaterThan((pixel >> (8 * (2 - (i + 1) % 3)) & 255) + 40);
                assertThat(document.live().probe(at).material()).isEqualTo("m" + i);
            }
            document.execute(Edits.stroke(new Effect.EraseMaterials(), 6, 1, place.apply(9)));
            assertThat(document.live().probe(place.apply(9)).material()).isIn("turf", "tall_grass", "pampas");
        }
    }

    @Test
    void waterDarkensWithDepthAndMirrorsWhatStandsBehindIt() {
        try (Document document = flat(400, "bare");
                Renderer renderer = renderer(document, Quality.LOW)) {
            document.execute(new LayoutEdits.PutWay(
                    "lake", Edits.way(new Way.Lake(19.8, 4), 1, 150, 150, 250, 150, 250, 250, 150, 250)));
            int[] above = renderer.photograph(frame(200, 110, 200, 200, 20, 200));
            IntUnaryOperator red = x -> IntStream.range(80, 100)
                            .map(row -> above[row * WIDTH + x] & 255)
                            .sum()
                    / 20;
            // The shore is near column 290.
            assertThat(red.applyAsInt(283)).isGreaterThan(red.applyAsInt(200) + 8);
            assertThat(above[90 * WIDTH + 200] >> 16 & 255).isGreaterThan(red.applyAsInt(200) + 15);

            Frame low = frame(200, 22, 255, 200, 20, 200);
            document.execute(Edits.stroke(new Sculpt.Raise(1), 40, 2, new WorldPoint(200, 90)));
            int[] plain = renderer.photograph(low);
            document.execute(
                    new SetSource(SourceName.material("red"), "{\"texture\": \"sand\", \"colour\": \"#ff2010\"}"));
            document.execute(Edits.stroke(new Effect.PaintMaterial("red"), 38, 1, new WorldPoint(200, 90)));
            int[] painted = renderer.photograph(low);
            assertThat((painted[102 * WIDTH + 160] & 255) - (plain[102 * WIDTH + 160] & 255))
                    .as("in the water")
                    .isGreaterThan(15);
        }
    }

    @Test
    void ripplesMoveDownstream() {
        HeightGrid slope = new HeightGrid(2, 2, 200, 200, new float[] {40, 20, 40, 20});
        try (Document document =
                        Edits.unsaved(WorldShape.square(200), new Base.Imported(slope), new Unpainted("bare", false));
                Renderer renderer = renderer(document, Quality.LOW)) {
            document.execute(new LayoutEdits.PutWay("river", Edits.way(new Way.River(3), 24, 190, 100, 10, 100)));
            Network.Wet wet = document.live().probe(new WorldPoint(100, 100)).water();
            Frame first = frame(100, wet.level() + 15, 100, 100, 0, 100);
            int[] before = renderer.photograph(first);
            int[] after = renderer.photograph(
                    new Frame(first.camera(), WIDTH, HEIGHT, first.environment(), first.off(), first.view(), 0.5));
            int shift = IntStream.rangeClosed(-30, 30)
                    .boxed()
                    .min(Comparator.comparingLong(east -> IntStream.range(0, 80 * 100)
                            .map(i -> (50 + i / 100) * WIDTH + 110 + i % 100)
                            .mapToLong(at -> difference(before[at], after[at + east]))
                            .sum()))
                    .orElseThrow();
            double pixelsPerMetre = HEIGHT / (2 * Camera.HALF_HEIGHT * 15);
            assertThat(shift / pixelsPerMetre / 0.5)
                    .isCloseTo(wet.flow().get(0), within(0.35 * wet.flow().get(0)));
        }
    }
}
