package dev.understory.viewport.gizmo;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLE_STRIP;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.gpu.Program;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import org.joml.Vector3dc;

/**
 * A ring that lies on the ground, fainter where something hides it.
 *
 * @param colour 0xRRGGBB
 * @param widthPixels in the picture's own pixels
 */
public record GroundRing(WorldPoint centre, double radiusMetres, int colour, double widthPixels) implements Overlay {
    /** Also in shaders/gizmos/ring.vert. */
    private static final int POINTS = 128;

    @Override
    public void draw(Gpu gpu, Frame frame, Ground ground) {
        Vector3dc eye = frame.camera().position();
        double[] points = new double[4 * POINTS];
        for (int i = 0; i < POINTS; i++) {
            double x = centre.x() + radiusMetres * Math.cos(2 * Math.PI * i / POINTS);
            double z = centre.z() + radiusMetres * Math.sin(2 * Math.PI * i / POINTS);
            points[4 * i] = x - eye.x();
            points[4 * i + 1] = ground.heightAt(x, z) - eye.y();
            points[4 * i + 2] = z - eye.z();
        }
        Program program = gpu.programs()
                .get("gizmos/ring.vert", "gizmos/ring.frag")
                .floats("points", points)
                .matrix("clipFromEye", frame.camera().clipFromEye(frame.aspect()))
                .floats("pictureSize", frame.width(), frame.height())
                .floats("lineWidth", widthPixels)
                .floats("lineColour", (colour >> 16) / 255.0, ((colour >> 8) & 255) / 255.0, (colour & 255) / 255.0);
        gpu.drawGenerated(program, GL_TRIANGLE_STRIP, 2 * (POINTS + 1));
    }
}
