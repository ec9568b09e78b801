package dev.understory.viewport.gizmo;

import dev.understory.runtime.gpu.Gpu;
import dev.understory.runtime.render.Frame;
import dev.understory.runtime.render.Overlay;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A ring that lies on the ground, fainter where something hides it.
 *
 * @param colour 0xRRGGBB
 * @param widthPixels in the picture's own pixels
 */
public record GroundRing(WorldPoint centre, double radiusMetres, int colour, double widthPixels) implements Overlay {
    @Override
    public void draw(Gpu gpu, Frame frame, Ground ground) {
        List<WorldPoint> places = IntStream.range(0, Strokes.POINTS)
                .mapToDouble(i -> 2 * Math.PI * i / (Strokes.POINTS - 1))
                .mapToObj(angle -> centre.moved(radiusMetres * Math.cos(angle), radiusMetres * Math.sin(angle)))
                .toList();
        new GroundLine(places, colour, widthPixels).draw(gpu, frame, ground);
    }
}
