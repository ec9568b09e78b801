package dev.understory.runtime.render.instances;

import dev.understory.runtime.gpu.DrawState;
import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.gpu.Use;
import dev.understory.runtime.models.ModelStreamer;
import dev.understory.runtime.render.pass.Pass;
import dev.understory.runtime.render.pass.Scene;
import java.util.stream.Stream;

/** Draws the frame's figures into the G-buffer. */
public final class FigurePass implements Pass, AutoCloseable {
    private final ModelStreamer models;
    private final FigureDrawer drawer;

    public FigurePass(Gpu gpu, ModelStreamer models) {
        this.models = models;
        drawer = new FigureDrawer(gpu, models.meshes);
    }

    @Override
    public boolean isNeeded(Scene scene) {
        return !scene.frame().figures().isEmpty();
    }

    @Override
    public Stream<Use> uses(Scene scene) {
        return Use.all(models.reads().stream(), scene.targets().surfaceWrites().stream());
    }

    @Override
    public void run(Scene scene) {
        scene.bind(scene.targets().surfaces);
        DrawState.TWO_SIDED.apply();
        Program program = scene.gpu()
                .programs()
                .get("models/mesh.vert", "models/mesh.frag")
                .matrix("clipFromEye", scene.cameraView().clip);
        drawer.draw(scene, program, scene.frame().figures(), figure -> true);
    }

    @Override
    public void close() {
        drawer.close();
    }
}
