package dev.understory.editor.document;

import dev.understory.procedural.biome.SourceName;
import dev.understory.procedural.biome.Unpainted;
import dev.understory.procedural.terrain.Base;
import dev.understory.runtime.render.Camera;
import dev.understory.runtime.render.Feature;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Quality;
import dev.understory.runtime.render.Renderer;
import dev.understory.runtime.testing.TestGpu;
import dev.understory.runtime.world.Environment;
import dev.understory.runtime.world.Wind;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldShape;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Worlds and views that the tests of grass and particles share. */
final class Scenes {
    static final Wind CALM = new Wind(0, 0, 0, 24);

    private Scenes() {}

    /** Level ground 20 m up, all of one biome, in still air. */
    static Document of(double side, String biome) {
        Document document = Edits.unsaved(WorldShape.square(side), new Base.Flat(20), new Unpainted("bare", false));
        document.execute(new SetSource(SourceName.biome("own"), biome));
        document.execute(new SetUnpainted(new Unpainted("own", false)));
        document.execute(new SetWind(old -> CALM));
        return document;
    }

    static Document field(double side, String type) {
        return of(side, "{\"grass\": [{\"type\": \"" + type + "\"}]}");
    }

    /** At eye height, looking north and a little down. */
    static Frame from(double x, double z) {
        return new Frame(
                new Camera(new Vector3d(x, 21.7, z), 0, -0.2),
                320,
                180,
                Environment.AFTERNOON,
                Set.of(Feature.SHADOWS));
    }

    static Renderer renderer(Document document) {
        return new Renderer(TestGpu.get(), document.live(), Quality.LOW);
    }

    /** One frame with every tile in place. */
    static Renderer draw(Renderer renderer, Frame frame) {
        renderer.stream(frame, Long.MAX_VALUE);
        while (renderer.pendingTiles() > 0) {
            renderer.stream(frame, Long.MAX_VALUE);
        }
        renderer.draw(frame, 0, false);
        return renderer;
    }

    static WorldPoint place(Vector3dc point) {
        return new WorldPoint(point.x(), point.z());
    }
}
