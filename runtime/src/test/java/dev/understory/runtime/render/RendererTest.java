package dev.understory.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class RendererTest {
    private static final int WIDTH = 320;
    private static final int HEIGHT = 180;
    private static final Set<Feature> BARE = Set.of(Feature.SEA, Feature.HAZE, Feature.SHADOWS);

    private static Frame frame(Vector3d eye, Vector3d target, Set<Feature> off) {
        return new Frame(Camera.lookingAt(eye, target), WIDTH, HEIGHT, Environment.AFTERNOON, off);
    }

    /** One frame with no smoothing, which would hide a crack. */
    private static int[] raw(Renderer renderer, Frame frame) {
        renderer.draw(frame, 0, false);
        return renderer.present(WIDTH, HEIGHT, List.of()).read();
    }

    private static int red(int texel) {
        return texel & 255;
    }

    private static long bluish(int[] picture) {
        return Arrays.stream(picture)
                .filter(texel -> (texel >> 16 & 255) > red(texel))
                .count();
    }

    /** Rough at every scale, so that any two levels that disagreed would leave a gap for the sky to show through. */
    private static double rough(double x, double z) {
        return 100
                + 1.2 * Math.sin(x * 0.9) * Math.sin(z * 1.1)
                + 5 * Math.sin(x * 0.17 + z * 0.11)
                + 14 * Math.sin(x * 0.031) * Math.sin(z * 0.043);
    }

    @ParameterizedTest
    @CsvSource({"256, 9000", "512, 9000", "256, 200000"})
    void noCrackShowsWhileTilesArriveOrAfter(int cells, double side) {
        FormulaWorld world =
                new FormulaWorld(new WorldShape(side, side - 777, cells, 0), RendererTest::rough, List.of());
        Random random = new Random(cells);
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            for (int view = 0; view < 4; view++) {
                Vector3d eye =
                        new Vector3d(side - 4000 - 900 * random.nextDouble(), 135 + 25 * view * view, side - 4500);
                Frame frame = frame(
                        eye,
                        new Vector3d(random.nextGaussian(), 0, 1)
                                .normalize()
                                .add(0, -0.72, 0)
                                .add(eye),
                        BARE);
                for (int tiles = 0; tiles == 0 || renderer.pendingTiles() > 0; tiles++) {
                    renderer.stream(frame, 0);
                    if (tiles % 9 == 0 || renderer.pendingTiles() == 0) {
                        assertThat(bluish(raw(renderer, frame)))
                                .as("sky pixels in view %d after %d tiles", view, tiles)
                                .isZero();
                    }
                }
            }
        }
        assertThat(world.held).isEmpty();
    }

    @Test
    void oneLevelsMapsFadeIntoTheNextWithNoSeam() {
        FormulaWorld world = new FormulaWorld(WorldShape.square(6000), (x, z) -> 10, List.of());
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            Frame frame = frame(new Vector3d(3000, 160, 5000), new Vector3d(3000, 10, 4760), BARE);
            renderer.settle(frame);
            int[] picture = raw(renderer, frame);
            double[] greenness = IntStream.range(0, HEIGHT)
                    .map(row -> picture[row * WIDTH + WIDTH / 2])
                    .mapToDouble(texel -> (texel >> 8 & 255) / (double) red(texel))
                    .toArray();
            double whole = greenness[0] - greenness[HEIGHT - 1];
            assertThat(whole).as("several levels are in view").isGreaterThan(0.25);
            // Three levels are crossed, so a seam would be a third of the whole at once.
            assertThat(IntStream.range(1, HEIGHT)
                            .mapToDouble(row -> Math.abs(greenness[row] - greenness[row - 1]))
                            .max()
                            .orElseThrow())
                    .isLessThan(whole / 6);
        }
    }

    @Test
    void aShadowFallsAwayFromTheSun() {
        FormulaWorld world = new FormulaWorld(WorldShape.square(400), (x, z) -> 10, List.of(new WorldPoint(200, 200)));
        Frame frame = frame(new Vector3d(200, 50, 200), new Vector3d(200, 10, 200), Set.of());
        Vector3d sun = frame.environment().sunDirection();
        double pixelsPerMetre = HEIGHT / (2 * Camera.HALF_HEIGHT * 40);
        int offset = WIDTH * (int) (7 / sun.y * sun.z * pixelsPerMetre) + (int) (7 / sun.y * sun.x * pixelsPerMetre);
        int centre = HEIGHT / 2 * WIDTH + WIDTH / 2;
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            int[] lit = renderer.photograph(frame);
            assertThat(red(lit[centre - offset]))
                    .isLessThan(red(lit[centre + offset]) * 3 / 4)
                    .isGreaterThan(25);
            int[] unshadowed = renderer.photograph(
                    frame(new Vector3d(200, 50, 200), new Vector3d(200, 10, 200), Set.of(Feature.SHADOWS)));
            assertThat(red(unshadowed[centre - offset])).isCloseTo(red(lit[centre + offset]), within(25));
        }
    }

    @Test
    void eachInstanceInViewIsDrawnOnceWhicheverLevelHoldsIt() {
        List<WorldPoint> row = IntStream.range(0, 300)
                .mapToObj(i -> new WorldPoint(1500 + i % 7, 2000 - 2.4 * i))
                .toList();
        List<WorldPoint> behind = IntStream.range(0, 50)
                .mapToObj(i -> new WorldPoint(1500, 2200 + 9 * i))
                .toList();
        FormulaWorld world = new FormulaWorld(
                WorldShape.square(3000),
                (x, z) -> 10,
                Stream.concat(row.stream(), behind.stream()).toList());
        long before = TestGpu.get().allocatedBytes();
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            Frame frame = frame(
                    new Vector3d(1520, 25, 2040),
                    new Vector3d(1500, 10, 1900),
                    Set.of(Feature.SEA, Feature.SHADOWS, Feature.OCCLUSION));
            int[] picture = renderer.photograph(frame);
            assertThat(renderer.stats().instancesDrawn()).isEqualTo(row.size());
            assertThat(renderer.stats().drawCalls()).isLessThan(20);
            renderer.photograph(frame(new Vector3d(200, 300, 200), new Vector3d(900, 0, 900), Set.of()));
            assertThat(renderer.photograph(frame))
                    .as("the same frame after a trip")
                    .isEqualTo(picture);
        }
        assertThat(TestGpu.get().allocatedBytes()).isEqualTo(before);
    }

    @Test
    void landGoesOnAllRoundAHighWorldWithNoGap() {
        FormulaWorld world = new FormulaWorld(new WorldShape(700, 530, 256, 0), (x, z) -> 900 + rough(x, z), List.of());
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            for (Vector3d eye :
                    List.of(new Vector3d(350, 2200, 265), new Vector3d(690, 1150, 520), new Vector3d(5, 1100, 200))) {
                Frame frame = frame(eye, new Vector3d(eye.x, 0, eye.z - 1), BARE);
                renderer.settle(frame);
                assertThat(bluish(raw(renderer, frame)))
                        .as("sky pixels from %s", eye)
                        .isZero();
            }
        }
    }

    @Test
    void theSeaCoversLowGroundAndNotHigh() {
        FormulaWorld world = new FormulaWorld(WorldShape.square(400), (x, z) -> (x - 200) / 2, List.of());
        try (Renderer renderer = new Renderer(TestGpu.get(), world, Quality.LOW)) {
            int[] picture =
                    renderer.photograph(frame(new Vector3d(200, 150, 200), new Vector3d(200, 0, 200), Set.of()));
            assertThat(bluish(new int[] {picture[90 * WIDTH + 40]})).isOne();
            assertThat(bluish(new int[] {picture[90 * WIDTH + 280]})).isZero();
        }
    }
}
