package dev.understory.editor.bench;

import static org.assertj.core.api.Assertions.assertThat;

import dev.understory.editor.document.Project;
import dev.understory.editor.document.Stroke;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.Effect;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class PartialPictureTest {
    private static final Frame FRAME = new Frame(
            Camera.lookingAt(new Vector3d(200, 110, 380), new Vector3d(200, 20, 200)),
            400,
            240,
            Environment.AFTERNOON,
            Set.of());

    @TempDir
    Path folder;

    private static int difference(int one, int other) {
        return IntStream.of(0, 8, 16)
                .map(shift -> Math.abs((one >> shift & 255) - (other >> shift & 255)))
                .max()
                .orElseThrow();
    }

    private static long countDiffering(int[] one, int[] other, int tolerance) {
        return IntStream.range(0, one.length)
                .filter(at -> difference(one[at], other[at]) > tolerance)
                .count();
    }

    @Test
    void aPictureDrawnInPartsEqualsOneDrawnWholeOnceAtRest() {
        try (EditLoop loop = new EditLoop()) {
            loop.open(Project.create(folder.resolve("world"), WorldShape.square(400), 1, new Base.Flat(20)));
            loop.thread.view(FRAME, List.of());
            int[] last = loop.awaitFinal().pixels();
            for (Effect effect : List.of(new Sculpt.Raise(1), new Effect.PaintBiome("forest"))) {
                loop.session.execute(
                        new Stroke(new Brush(effect, 22, 1), PathPoint.evenly(List.of(new WorldPoint(205, 215)), 0.6)));
                long drafted = countDiffering(last, loop.next().pixels(), 0);
                assertThat(drafted).as("pixels that the first picture changes").isBetween(300L, last.length / 4L);
                last = loop.awaitFinal().pixels();
            }
            loop.thread.post(gpu -> loop.thread.redraw());
            int[] whole = loop.awaitFinal().pixels();
            assertThat(countDiffering(last, whole, 3)).isZero();
        }
    }
}
