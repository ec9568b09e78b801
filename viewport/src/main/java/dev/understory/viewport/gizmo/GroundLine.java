package dev.understory.viewport.gizmo;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLE_STRIP;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/**
 * A line through places on the ground, fainter where something hides it.
 *
 * @param colour 0xRRGGBB
 * @param widthPixels in the picture's own pixels
 */
public record GroundLine(List<WorldPoint> places, int colour, double widthPixels) implements Overlay {
    @Override
    public void draw(Gpu gpu, Frame frame, Ground ground) {
        for (int first = 0; first < places.size() - 1; first += Strokes.POINTS - 1) {
            List<WorldPoint> some = places.subList(first, Math.min(places.size(), first + Strokes.POINTS));
            gpu.drawGenerated(
                    Strokes.program(gpu, "line", frame, ground, some, colour, widthPixels),
                    GL_TRIANGLE_STRIP,
                    2 * some.size());
        }
    }
}
