package dev.understory.runtime.particles;

import dev.understory.runtime.asset.Extent;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.gpu.Words;
import dev.understory.runtime.world.Instances;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.Traits;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The crowns near the eye that an emitter's leaves fall from. */
final class LeafSources {
    private static final double REACH_METRES = 45;

    private static final int MOST = 512;

    private record Crown(Vector3d middle, double radius, double halfHeight, int tint) {}

    private LeafSources() {}

    /** Eight words for each, nearest first, with places from {@code origin}. */
    static int[] near(Vector3dc eye, Vector3dc origin, List<Tile> tiles, Set<Integer> shedding, Manifest library) {
        List<Crown> crowns = new ArrayList<>();
        for (Tile tile : tiles) {
            WorldRect bounds = tile.key().bounds();
            Instances instances = tile.instances()
                    .within(WorldRect.around(
                            new WorldPoint(eye.x() - bounds.minX(), eye.z() - bounds.minZ()), REACH_METRES));
            for (int index = 0; index < instances.count(); index++) {
                Traits traits = instances.traits(index);
                if (shedding.contains(traits.model())) {
                    Extent extent = library.models().get(traits.model()).extent();
                    double up = (extent.centreY() + 0.3 * extent.halfHeight()) * traits.scale();
                    Vector3d middle = new Vector3d(
                            bounds.minX() + instances.x(index),
                            instances.y(index) + up,
                            bounds.minZ() + instances.z(index));
                    crowns.add(new Crown(
                            middle,
                            0.7 * extent.radius() * traits.scale(),
                            0.45 * extent.halfHeight() * traits.scale(),
                            traits.tint()));
                }
            }
        }
        Words words = new Words();
        crowns.stream()
                .sorted(Comparator.comparingDouble(crown -> crown.middle().distanceSquared(eye)))
                .limit(MOST)
                .forEach(crown -> words.vector(crown.middle().sub(origin, new Vector3d()), crown.radius())
                        .floats(crown.halfHeight())
                        .ints(Integer.reverseBytes(crown.tint() << 8), 0, 0));
        return words.toArray();
    }
}
