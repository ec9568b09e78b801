package dev.understory.editor.tools;

import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.viewport.picking.Ray;
import java.util.Optional;
import org.joml.Vector3d;

/**
 * The mouse over the viewport, at one moment.
 *
 * @param ground during a gesture, the ground as it was at its start: a brush then neither creeps up the hill that it
 *     raises nor depends on how often that was redrawn
 * @param seconds on any steady clock
 */
public record Pointer(Ray ray, Ground ground, double seconds, boolean isCtrlDown, boolean isShiftDown) {
    public Optional<Vector3d> hit() {
        return ray.hit(ground);
    }

    public Optional<WorldPoint> place() {
        return hit().map(point -> new WorldPoint(point.x, point.z));
    }
}
