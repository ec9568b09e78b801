package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Entity;
import org.joml.Vector2d;
import org.joml.Vector2dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** An upright box with rounded sides: a trigger, or the reach within which an NPC is awake. */
public record Volume(Entity entity, Vector3dc centre, Vector3dc halfSize, Vector2dc across, double rounding) {
    public static Volume ofTrigger(Entity entity, Entity.Trigger trigger, Vector3dc foot) {
        Vector3d half = trigger.sizeMetres().mul(entity.pose().scale() / 2, new Vector3d());
        double yaw = Math.toRadians(entity.pose().yawDegrees());
        return new Volume(
                entity,
                foot.add(0, half.y, 0, new Vector3d()),
                half,
                new Vector2d(StrictMath.cos(yaw), -StrictMath.sin(yaw)),
                0);
    }

    /** Whether an entity is a trigger that holds one who stands at a point. */
    static boolean holds(Entity entity, Vector3dc feet, Land land) {
        return entity.get(Entity.Trigger.class)
                .filter(trigger ->
                        ofTrigger(entity, trigger, entity.pose().footing().on(land::groundAt))
                                        .distance(feet.add(0, 0.5, 0, new Vector3d()))
                                < 0)
                .isPresent();
    }

    /** At any height. */
    static Volume around(Entity entity, double radiusMetres) {
        return new Volume(
                entity,
                new Vector3d(entity.place().x(), 0, entity.place().z()),
                new Vector3d(0, 1e6, 0),
                new Vector2d(1, 0),
                radiusMetres);
    }

    /** Negative inside. */
    public double distance(Vector3dc point) {
        double east = point.x() - centre.x();
        double south = point.z() - centre.z();
        double x = Math.abs(east * across.x() + south * across.y()) - halfSize.x();
        double y = Math.abs(point.y() - centre.y()) - halfSize.y();
        double z = Math.abs(south * across.x() - east * across.y()) - halfSize.z();
        return Vector3d.length(Math.max(x, 0), Math.max(y, 0), Math.max(z, 0))
                + Math.min(Math.max(x, Math.max(y, z)), 0)
                - rounding;
    }

    @Override
    public int hashCode() {
        return entity.id().hashCode();
    }
}
