package dev.understory.runtime.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.understory.runtime.testing.FormulaWorld;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OcclusionTest {
    /** A wall 60 m high to the north of the eye, with a notch in it, and a grid of boxes on both sides. */
    private static final FormulaWorld WORLD = new FormulaWorld(
            WorldShape.square(3000),
            (x, z) -> 10 + 60 * Math.exp(-Math.pow((z - 1850) / 40, 2)) * Math.min(1, Math.abs(x - 1530) / 25),
            IntStream.range(0, 6400)
                    .mapToObj(i -> new WorldPoint(703 + 20 * (i % 80), 800 + 20 * Math.floorDiv(i, 80)))
                    .toList());

    private static Frame frame(double x, double yaw, Feature... more) {
        Set<Feature> off = EnumSet.of(Feature.SHADOWS, more);
        return new Frame(new Camera(new Vector3d(x, 26, 2000), yaw, 0), 320, 180, Environment.AFTERNOON, off);
    }

    private static int[] picture(Renderer renderer, Frame frame) {
        renderer.draw(frame, 0, false);
        return renderer.present(320, 180, List.of()).read();
    }

    @Test
    void itRemovesMostOfWhatIsHiddenAndNoPixelEvenAfterACut() {
        try (Renderer renderer = new Renderer(TestGpu.get(), WORLD, Quality.LOW)) {
            renderer.settle(frame(1500, 0));
            for (double yaw : new double[] {0, 2.5, 0.6, -1.5, 0.1}) {
                int[] culled = picture(renderer, frame(1500, yaw));
                assertThat(culled)
                        .as("at yaw %s", yaw)
                        .isEqualTo(picture(renderer, frame(1500, yaw, Feature.OCCLUSION)));
            }
            FrameStats all = renderer.stats();
            picture(renderer, frame(1500, 0.1));
            assertThat(renderer.stats().instancesDrawn()).isBetween(20, all.instancesDrawn() / 3);
            assertThat(renderer.stats().triangles()).isLessThan(all.triangles() * 4 / 5);
            assertThat(renderer.stats().drawCalls()).isEqualTo(all.drawCalls());
        }
    }

    @Test
    void frozenCullingKeepsWhatTheEarlierViewSaw() {
        try (Renderer renderer = new Renderer(TestGpu.get(), WORLD, Quality.LOW)) {
            renderer.settle(frame(1500, 0));
            int[] whole = picture(renderer, frame(1500, Math.PI));
            picture(renderer, frame(1500, 0));
            int seen = renderer.stats().instancesDrawn();
            renderer.inspect(new Inspection(true, true));
            assertThat(picture(renderer, frame(1500, Math.PI))).isNotEqualTo(whole);
            assertThat(renderer.stats().instancesDrawn()).isCloseTo(seen, within(seen / 4));
            assertThat(renderer.report().passes())
                    .extracting(RenderReport.PassTime::name)
                    .contains("terrain", "growth", "lighting");
            renderer.inspect(Inspection.NONE);
            assertThat(picture(renderer, frame(1500, Math.PI))).isEqualTo(whole);
        }
    }
}
