package dev.understory.viewport.picking;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.ModelLibrary;
import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.TileKey;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Optional;
import org.joml.Vector3d;

/** Finds the grown instance under the pointer, among the tiles that hold every instance of their size. */
public final class InstancePicker {
    private static final int LAST_WHOLE_LEVEL = 2;
    private static final double TRUNK_METRES = 0.45;

    /** Where an instance stands, and how wide it looks. */
    public record Hit(WorldPoint place, double radiusMetres) {}

    private InstancePicker() {}

    public static Optional<Hit> pick(Ray ray, Ground ground, ModelLibrary library) {
        // A little past the ground, since a low plant is aimed at by its foot.
        double nearest =
                ray.hit(ground).map(point -> point.distance(ray.origin()) + 1).orElse(Double.MAX_VALUE);
        Hit best = null;
        for (Tile tile : ground.tiles().values()) {
            TileKey key = tile.key();
            WorldRect bounds = key.bounds();
            Instances instances = tile.instances();
            for (int i = 0; key.level() <= LAST_WHOLE_LEVEL && i < instances.count(); i++) {
                double x = bounds.minX() + instances.x(i);
                double z = bounds.minZ() + instances.z(i);
                if (passesNear(ray, x, z) && !hasFinerTile(ground, key.level(), x, z)) {
                    Traits traits = instances.traits(i);
                    Extent extent = library.models().get(traits.model()).extent();
                    double metres = distanceTo(ray, new Vector3d(x, instances.y(i), z), extent, traits.scale());
                    if (metres < nearest) {
                        nearest = metres;
                        best = new Hit(new WorldPoint(x, z), 0.7 * extent.radius() * traits.scale());
                    }
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** A quick test on the map. */
    private static boolean passesNear(Ray ray, double x, double z) {
        double aside = (x - ray.origin().x()) * ray.direction().z()
                - (z - ray.origin().z()) * ray.direction().x();
        return Math.abs(aside) < 30;
    }

    private static boolean hasFinerTile(Ground ground, int level, double x, double z) {
        return level > 0 && ground.tiles().containsKey(ground.shape().tileAt(level - 1, x, z));
    }

    /** A tall thing is a crown on a trunk, so that what lies behind the trunk can be picked too. */
    private static double distanceTo(Ray ray, Vector3d foot, Extent extent, double scale) {
        double top = (extent.centreY() + extent.halfHeight()) * scale;
        double radius = 0.7 * extent.radius() * scale;
        if (top < 5) {
            return entry(ray, foot, top / 2, new Vector3d(radius, 0.7 * top, radius));
        }
        return Math.min(
                entry(ray, foot, 0.62 * top, new Vector3d(radius, 0.38 * top, radius)),
                entry(ray, foot, 0.2 * top, new Vector3d(TRUNK_METRES, 0.4 * top, TRUNK_METRES)));
    }

    /** How far along the ray it enters an upright ellipsoid; infinite if it misses or starts inside. */
    private static double entry(Ray ray, Vector3d foot, double centreHeight, Vector3d radii) {
        Vector3d origin =
                new Vector3d(ray.origin()).sub(foot).sub(0, centreHeight, 0).div(radii);
        Vector3d way = new Vector3d(ray.direction()).div(radii);
        double along = origin.dot(way);
        double metres = (-along - Math.sqrt(along * along - way.lengthSquared() * (origin.lengthSquared() - 1)))
                / way.lengthSquared();
        return metres > 0 ? metres : Double.POSITIVE_INFINITY;
    }
}
