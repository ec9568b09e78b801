package dev.understory.viewport.gizmo;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.joml.Vector3dc;

/** What the gizmos that lie on the ground share. */
final class Strokes {
    /** The length of the shaders' lists. */
    static final int POINTS = 128;

    private Strokes() {}

    /** The program shaders/gizmos/NAME, for up to {@link #POINTS} places. */
    static Program program(
            Gpu gpu, String name, Frame frame, Ground ground, List<WorldPoint> places, int colour, double widthPixels) {
        Vector3dc eye = frame.camera().position();
        double[] points = new double[4 * places.size()];
        for (int i = 0; i < places.size(); i++) {
            WorldPoint place = places.get(i);
            points[4 * i] = place.x() - eye.x();
            points[4 * i + 1] = ground.heightAt(place.x(), place.z()) - eye.y();
            points[4 * i + 2] = place.z() - eye.z();
        }
        return gpu.programs()
                .get("gizmos/" + name + ".vert", "gizmos/" + name + ".frag")
                .floats("points", points)
                .ints("pointCount", places.size())
                .matrix("clipFromEye", frame.clipFromEye())
                .floats("pictureSize", frame.width(), frame.height())
                .floats("lineWidth", widthPixels)
                .floats("lineColour", (colour >> 16) / 255.0, ((colour >> 8) & 255) / 255.0, (colour & 255) / 255.0);
    }
}
