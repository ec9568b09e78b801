package dev.understory.viewport.gizmo;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.stream.DoubleStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** What the gizmos share. */
final class Strokes {
    /** The length of the shaders' lists. */
    static final int POINTS = 128;

    private Strokes() {}

    /** The program shaders/gizmos/NAME, for up to {@link #POINTS} places. */
    static Program program(
            Gpu gpu, String name, Frame frame, Ground ground, List<WorldPoint> places, int colour, double widthPixels) {
        return program(
                gpu,
                name,
                frame,
                places.stream()
                        .<Vector3dc>map(
                                place -> new Vector3d(place.x(), ground.heightAt(place.x(), place.z()), place.z()))
                        .toList(),
                colour,
                widthPixels);
    }

    /** The same for points anywhere. */
    static Program program(Gpu gpu, String name, Frame frame, List<Vector3dc> places, int colour, double widthPixels) {
        Vector3dc eye = frame.camera().position();
        double[] points = places.stream()
                .flatMapToDouble(
                        point -> DoubleStream.of(point.x() - eye.x(), point.y() - eye.y(), point.z() - eye.z(), 0))
                .toArray();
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
