package dev.understory.runtime.render.terrain;

import dev.understory.runtime.stream.Ground;
import dev.understory.runtime.world.HeightRange;
import dev.understory.runtime.world.WorldRect;
import dev.understory.runtime.world.WorldShape;

/**
 * Scenery that carries the world's edge gently down into the sea, so that a map of high ground does not end in a cliff.
 * shaders/terrain/skirt.glsl gives it its shape.
 *
 * @param floorMetres the height at which it ends
 * @param reachMetres how far out that is
 */
record TerrainSkirt(WorldShape shape, double floorMetres, double reachMetres) {
    static final int RINGS = 8;

    /** Ground this far under the sea cannot be seen. */
    private static final double HIDDEN_DEPTH_METRES = 20;

    /** In the order of a patch's border. */
    enum Side {
        NORTH,
        EAST,
        SOUTH,
        WEST
    }

    static TerrainSkirt of(Ground ground) {
        double floor = ground.shape().seaLevelMetres() - HIDDEN_DEPTH_METRES;
        return new TerrainSkirt(
                ground.shape(), floor, Math.max(400, 7 * (ground.range().highest() - floor)));
    }

    /** Whether a patch has a skirt on that side. */
    boolean adjoins(WorldRect patch, HeightRange heights, Side side) {
        return heights.highest() > floorMetres
                && switch (side) {
                    case NORTH -> patch.minZ() == 0;
                    case EAST -> patch.maxX() >= shape.widthMetres();
                    case SOUTH -> patch.maxZ() >= shape.depthMetres();
                    case WEST -> patch.minX() == 0;
                };
    }

    /** Holds a patch and its skirt. */
    WorldRect areaOf(WorldRect patch) {
        WorldRect inside = patch.intersection(shape.bounds());
        WorldRect area = inside;
        for (int corner = 0; corner < 4; corner++) {
            double x = 2 * (corner % 2 == 0 ? inside.minX() : inside.maxX()) / shape.widthMetres() - 1;
            double z = 2 * (corner < 2 ? inside.minZ() : inside.maxZ()) / shape.depthMetres() - 1;
            double scale = reachMetres / Math.max(Math.hypot(x, z), 1e-6);
            area = area.union(inside.moved(x * scale, z * scale));
        }
        return area.widened(0.05 * reachMetres);
    }
}
