package dev.understory.editor.tools.brush;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.document.Stroke;
import dev.understory.editor.tools.Gesture;
import dev.understory.editor.tools.Pointer;
import dev.understory.procedural.brush.Brush;
import dev.understory.procedural.brush.PathPoint;
import dev.understory.procedural.brush.Sculpt;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.picking.Ray;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.function.Consumer;
import org.joml.Vector3d;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StrokeGestureTest {
    private static final Brush RAISE = new Brush(new Sculpt.Raise(1), 20, 1);

    private static final ObjectNode LINE = Json.parse("{\"op\":\"sculpt\",\"tool\":\"raise\",\"radius\":20}");
    private final Queue<Consumer<Document>> queued = new ArrayDeque<>();
    private Document document;
    private Ground ground;

    @BeforeEach
    void open(@TempDir Path folder) {
        document = new Document(TestGpu.get(), Project.create(folder, Template.FLAT, 200, 1));
        ground = new Ground(document.live().shape(), Map.of(tile().key(), tile()));
    }

    @AfterEach
    void close() {
        document.close();
    }

    private Tile tile() {
        return document.live().tile(new TileKey(0, 0, 0));
    }

    private Pointer above(double x, double seconds) {
        return new Pointer(new Ray(new Vector3d(x, 500, 100), new Vector3d(0, -1, 0)), ground, seconds, false, false);
    }

    private void frame() {
        while (!queued.isEmpty()) {
            queued.remove().accept(document);
        }
    }

    /** Moves for a second, then stands still for half of one. */
    private float[] drag(int events, int eventsPerFrame) {
        Gesture gesture = new StrokeGesture(queued::add, pointer -> LINE, above(50, 7));
        for (int event = 1; event <= events * 3 / 2; event++) {
            double seconds = (double) event / events;
            if (event <= events) {
                gesture.update(above(50 + 100 * seconds, 7 + seconds));
            } else {
                gesture.rest(7 + seconds);
            }
            if (event % eventsPerFrame == 0) {
                frame();
            }
        }
        gesture.end(8.5);
        frame();
        float[] heights = tile().heights();
        document.undo();
        return heights;
    }

    @Test
    void theMousesRateAndTheFrameRateChangeNothing() {
        document.execute(new Stroke(
                RAISE,
                List.of(
                        new PathPoint(new WorldPoint(50, 100), 0),
                        new PathPoint(new WorldPoint(150, 100), 1),
                        new PathPoint(new WorldPoint(150, 100), 1.5))));
        float[] scripted = tile().heights();
        document.undo();
        assertThat(drag(30, 1)).containsExactly(scripted, within(1e-4f));
        assertThat(drag(1000, 170)).containsExactly(scripted, within(1e-4f));
    }

    @Test
    void cancellingTakesEverythingBack() {
        Gesture gesture = new StrokeGesture(queued::add, pointer -> LINE, above(50, 0));
        gesture.update(above(60, 1));
        frame();
        assertThat(tile().range().highest()).isGreaterThan(25);
        gesture.cancel();
        frame();
        assertThat(tile().range()).isEqualTo(new HeightRange(20, 20));
        assertThat(document.steps()).isEmpty();
    }

    @Test
    void offTheGroundTheBrushIsLifted() {
        Gesture gesture = new StrokeGesture(queued::add, pointer -> LINE, above(30, 0));
        gesture.update(above(-50, 0.05));
        gesture.update(above(170, 60));
        gesture.end(60.1);
        frame();
        assertThat(tile().range().highest()).isBetween(20.5, 21.5);
        assertThat(tile().heightAt(100, 100)).isEqualTo(20);
    }
}
