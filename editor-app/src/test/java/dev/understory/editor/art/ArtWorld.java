package dev.understory.editor.art;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.understory.editor.document.Document;
import dev.understory.editor.document.Project;
import dev.understory.editor.operations.ScriptRunner;
import dev.understory.procedural.cook.CookedModel;
import dev.understory.procedural.generator.Template;
import dev.understory.procedural.text.Json;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.render.ViewMode;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A bare, level world in which models stand, and small square pictures of them. */
final class ArtWorld implements AutoCloseable {
    static final int SIDE = 64;
    static final double GROUND = 20;

    /** From here a card fills three quarters of the picture. */
    static final double DISTANCE = 4 / 3.0 / Camera.HALF_HEIGHT;

    final Document document;
    private final ScriptRunner runner;
    private Renderer renderer;

    /** Opens the world in a folder, or makes one there. */
    ArtWorld(Path folder) {
        boolean isNew = !Files.exists(folder);
        document = new Document(
                TestGpu.get(), isNew ? Project.create(folder, Template.FLAT, 200, 1) : Project.open(folder));
        runner = new ScriptRunner(document);
        if (isNew) {
            run("{'op':'unpainted','biome':'bare','rules':false}");
        }
    }

    /** A script's line with single quotes. Each %s takes a value, as JSON. */
    ObjectNode run(String line, Object... values) {
        Object[] quoted = Stream.of(values)
                .map(value -> Json.tree(value instanceof Path path ? path.toString() : value))
                .toArray();
        return runner.run(Json.parse(String.format(Locale.ROOT, line.replace('\'', '"'), quoted)));
    }

    ObjectNode add(String id, Path file) {
        return run("{'op':'model','id':%s,'file':%s}", id, file);
    }

    /** At z = 100. */
    void place(String asset, double x) {
        run("{'op':'place','asset':%s,'at':[%s,100]}", asset, x);
    }

    CookedModel cooked(String id) {
        return document.live().ecology().catalog().cooked(id).orElseThrow();
    }

    Renderer renderer() {
        if (renderer != null && renderer.isOutdated()) {
            renderer.close();
            renderer = null;
        }
        if (renderer == null) {
            renderer = new Renderer(TestGpu.get(), document.live(), Quality.LOW);
        }
        return renderer;
    }

    /** Looks north at the middle of a card that was placed at {@code x}. */
    static Frame facing(double x, ViewMode view) {
        return frame(new Camera(new Vector3d(x, GROUND + 1, 100 + DISTANCE), 0, 0), view);
    }

    static Frame frame(Camera camera, ViewMode view) {
        return new Frame(camera, SIDE, SIDE, Environment.AFTERNOON, Set.of(Feature.ADAPTATION, Feature.GRASS), view);
    }

    /** Linear light for each pixel, from the top row. */
    List<Vector3d> light(Frame frame) {
        renderer().beginAfresh(frame);
        renderer.draw(frame, 0, false);
        float[] light = renderer.light();
        return IntStream.range(0, light.length / 4)
                .mapToObj(at -> new Vector3d(light[4 * at], light[4 * at + 1], light[4 * at + 2]))
                .toList();
    }

    /** What the G-buffer holds: the base colour for UNLIT, a normal's parts from 0 to 1, or a number. The picture's middle must be unoccluded. */
    List<Vector3d> channel(Frame frame) {
        double white = light(frame(frame.camera(), ViewMode.OCCLUSION)).get(SIDE * SIDE / 2 + SIDE / 2).x;
        return light(frame).stream()
                .map(pixel -> pixel.div(white))
                .map(pixel -> frame.view() == ViewMode.UNLIT
                        ? pixel.div(1.5)
                        : new Vector3d(Math.sqrt(pixel.x), Math.sqrt(pixel.y), Math.sqrt(pixel.z)))
                .toList();
    }

    /** The pixel of a point of the card, across and down from 0 to 1. */
    static int onCard(double across, double down) {
        int row = (int) (SIDE * (0.125 + 0.75 * down));
        return row * SIDE + (int) (SIDE * (0.125 + 0.75 * across));
    }

    /** R, G, B or Y for a strong colour, and a dash for any other. */
    static String hue(Vector3dc colour) {
        double least = 0.3 * colour.get(colour.maxComponent());
        return switch ((colour.x() > least ? 4 : 0) + (colour.y() > least ? 2 : 0) + (colour.z() > least ? 1 : 0)) {
            case 4 -> "R";
            case 2 -> "G";
            case 1 -> "B";
            case 6 -> "Y";
            default -> "-";
        };
    }

    @Override
    public void close() {
        if (renderer != null) {
            renderer.close();
        }
        document.close();
    }
}
