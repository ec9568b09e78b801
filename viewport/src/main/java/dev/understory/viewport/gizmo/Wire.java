package dev.understory.viewport.gizmo;

import static org.lwjgl.opengl.GL45C.GL_TRIANGLE_STRIP;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A line through points in the world, fainter where something hides it.
 *
 * @param colour 0xRRGGBB
 * @param widthPixels in the picture's own pixels
 */
public record Wire(List<Vector3dc> points, int colour, double widthPixels) implements Overlay {
    @Override
    public void draw(Gpu gpu, Frame frame, Ground ground) {
        // Each stretch has ends of its own, or the line would pinch at its corners.
        List<Vector3dc> doubled = IntStream.range(0, 4 * (points.size() - 1))
                .<Vector3dc>mapToObj(at -> points.get(at / 4)
                        .lerp(
                                points.get(at / 4 + 1),
                                at % 4 < 2 ? 0.002 * (at % 4) : 0.998 + 0.002 * (at % 2),
                                new Vector3d()))
                .toList();
        for (int first = 0; first < doubled.size(); first += Strokes.POINTS) {
            List<Vector3dc> some = doubled.subList(first, Math.min(doubled.size(), first + Strokes.POINTS));
            gpu.drawGenerated(
                    Strokes.program(gpu, "line", frame, some, colour, widthPixels), GL_TRIANGLE_STRIP, 2 * some.size());
        }
    }
}
