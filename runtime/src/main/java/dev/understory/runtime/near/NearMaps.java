package dev.understory.runtime.near;

import dev.understory.runtime.world.Surfacing;
import dev.understory.runtime.world.Tile;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import dev.understory.runtime.world.WorldRect;
import java.util.Arrays;
import java.util.List;
import org.joml.Intersectiond;
import org.joml.Vector3d;

/** Turns a finest tile into the maps of shaders/near/ground.glsl. */
public final class NearMaps {
    /** The clearance from bare decals is kept from -2 to 2 m. */
    private static final double STEPS_PER_METRE = 64;

    private static final double FARTHEST_METRES = 2;

    private NearMaps() {}

    static int[] samples(Tile tile) {
        Surfacing surfacing = tile.surfacing();
        int[] clearance = new int[tile.heights().length];
        Arrays.fill(clearance, 255);
        surfacing.decals().stream()
                .filter(decal -> decal.style().isBare())
                .forEach(decal -> visit(surfacing, decal.bounds().widened(FARTHEST_METRES), (at, place) -> {
                    int steps = (int) Math.floor(128 + STEPS_PER_METRE * Sward.clearance(decal, place));
                    clearance[at] = Math.min(clearance[at], Math.max(0, steps));
                }));
        int[] words = new int[4 * clearance.length];
        for (int at = 0; at < clearance.length; at++) {
            words[4 * at] = Float.floatToRawIntBits(tile.heights()[at]);
            words[4 * at + 1] = tile.relief()[at];
            words[4 * at + 2] = surfacing.materials()[at];
            words[4 * at + 3] = (surfacing.weights()[at] & 0xFFFFFF) | (clearance[at] << 24);
        }
        return words;
    }

    /** The level of the sea, or of the highest river or lake, at each sample. */
    public static float[] waterLevels(Tile tile, double seaLevel, List<Water> waters) {
        float[] levels = new float[tile.heights().length];
        Arrays.fill(levels, (float) seaLevel);
        for (Water water : waters) {
            for (int first = 0;
                    first < water.indices().length
                            && water.bounds().touches(tile.key().bounds());
                    first += 3) {
                flood(tile.surfacing(), water.corner(first), water.corner(first + 1), water.corner(first + 2), levels);
            }
        }
        return levels;
    }

    private static void flood(Surfacing surfacing, Vector3d a, Vector3d b, Vector3d c, float[] levels) {
        Vector3d normal = b.sub(a, new Vector3d()).cross(c.sub(a, new Vector3d()));
        WorldPoint first = new WorldPoint(a.x, a.z);
        WorldRect bounds = WorldRect.between(first, new WorldPoint(b.x, b.z))
                .union(WorldRect.between(first, new WorldPoint(c.x, c.z)));
        visit(surfacing, bounds, (at, place) -> {
            if (normal.y != 0 && Intersectiond.testPointTriangle(place.x(), place.z(), a.x, a.z, b.x, b.z, c.x, c.z)) {
                double level = a.y - (normal.x * (place.x() - a.x) + normal.z * (place.z() - a.z)) / normal.y;
                levels[at] = Math.max(levels[at], (float) level);
            }
        });
    }

    private interface Visitor {
        void visit(int at, WorldPoint place);
    }

    private static void visit(Surfacing surfacing, WorldRect area, Visitor visitor) {
        WorldRect own = area.moved(-surfacing.corner().x(), -surfacing.corner().z());
        double cell = surfacing.cellMetres();
        int last = surfacing.columns() - 1;
        for (int row = (int) Math.max(0, own.minZ() / cell); row <= Math.min(last, own.maxZ() / cell); row++) {
            for (int column = (int) Math.max(0, own.minX() / cell);
                    column <= Math.min(last, own.maxX() / cell);
                    column++) {
                visitor.visit(
                        row * surfacing.columns() + column, surfacing.corner().moved(column * cell, row * cell));
            }
        }
    }
}
