package dev.understory.viewport.gizmo;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLES;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;

/**
 * Discs at places on the ground, of one size on the screen.
 *
 * @param colour 0xRRGGBB
 * @param widthPixels in the picture's own pixels
 */
public record Handles(List<WorldPoint> places, int colour, double widthPixels) implements Overlay {
    @Override
    public void draw(Gpu gpu, Frame frame, Ground ground) {
        for (int first = 0; first < places.size(); first += Strokes.POINTS) {
            List<WorldPoint> some = places.subList(first, Math.min(places.size(), first + Strokes.POINTS));
            gpu.drawGenerated(
                    Strokes.program(gpu, "handle", frame, ground, some, colour, widthPixels),
                    GL_TRIANGLES,
                    6 * some.size());
        }
    }
}
