package dev.understory.procedural.brush;

import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector2d;
import org.jspecify.annotations.Nullable;

/** Dabs that are applied together, with all that they need. */
record DabBatch(Brush brush, List<Dab> dabs, @Nullable Earlier earlier) {
    WorldRect area() {
        return dabs.stream().map(brush::areaOf).reduce(WorldRect::union).orElseThrow();
    }

    /** False for the empty corners beside a long, slanting ramp. */
    boolean canChange(WorldRect part) {
        if (!(brush.effect() instanceof Sculpt.Ramp ramp)) {
            return true;
        }
        WorldRect near = part.widened(brush.radiusMetres());
        WorldPoint start = dabs.get(0).centre();
        return Intersectiond.intersectLineSegmentAar(
                        start.x(),
                        start.z(),
                        ramp.end().x(),
                        ramp.end().z(),
                        near.minX(),
                        near.minZ(),
                        near.maxX(),
                        near.maxZ(),
                        new Vector2d())
                != Intersectiond.OUTSIDE;
    }
}
