package dev.understory.viewport.picking;

import dev.understory.runtime.render.Camera;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldShape;
import java.util.Optional;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A half-line in the world, with a direction of length 1. */
public record Ray(Vector3dc origin, Vector3dc direction) {
    private static final int MOST_STEPS = 6000;
    private static final int REFINEMENTS = 24;

    /** Through a point of the picture; {@code u} and {@code v} run from 0 to 1 from the top left. */
    public static Ray through(Camera camera, double u, double v, double aspect) {
        return new Ray(camera.position(), camera.directionAt(u, v, aspect));
    }

    public Vector3d at(double metres) {
        return new Vector3d(origin).fma(metres, direction);
    }

    /** Where it first meets the ground, within the world. */
    public Optional<Vector3d> hit(Ground ground) {
        HeightRange range = ground.range();
        WorldShape shape = ground.shape();
        Vector2d span = new Vector2d();
        Vector3d low = new Vector3d(0, range.lowest() - 1, 0);
        Vector3d high = new Vector3d(shape.widthMetres(), range.highest() + 1, shape.depthMetres());
        if (!Intersectiond.intersectRayAab(origin, direction, low, high, span)) {
            return Optional.empty();
        }
        double before = Math.max(0, span.x);
        double gap = heightAbove(ground, before);
        for (int step = 0; step < MOST_STEPS && before < span.y; step++) {
            // A quarter of the gap cannot step through a slope of up to about 75 degrees.
            double after = Math.min(span.y, before + Math.max(Math.abs(gap) / 4, 0.1 + before / 1000));
            double nextGap = heightAbove(ground, after);
            if (gap >= 0 && nextGap < 0) {
                return Optional.of(at(crossing(ground, before, after)));
            }
            before = after;
            gap = nextGap;
        }
        return Optional.empty();
    }

    private double crossing(Ground ground, double above, double below) {
        for (int step = 0; step < REFINEMENTS; step++) {
            double middle = (above + below) / 2;
            if (heightAbove(ground, middle) >= 0) {
                above = middle;
            } else {
                below = middle;
            }
        }
        return above;
    }

    private double heightAbove(Ground ground, double metres) {
        Vector3d point = at(metres);
        return point.y - ground.heightAt(point.x, point.z);
    }
}
