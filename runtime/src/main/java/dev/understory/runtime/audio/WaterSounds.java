package dev.understory.runtime.audio;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.sound.BuiltInSounds;
import dev.understory.runtime.world.Water;
import dev.understory.runtime.world.WorldPoint;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Rivers and surf. Each is one loop, which comes from the mean direction of all the water that is in earshot. */
final class WaterSounds {
    private static final double RIVER_REACH_METRES = 70;
    private static final double SURF_REACH_METRES = 100;
    private static final int SHORE_RAYS = 24;
    private static final double SHORE_STEP_METRES = 4;

    /** The words of a river's vertex, as shaders/water/inland.vert has them. */
    private static final int CURRENT = 6;

    private static final int WHITENESS = 7;
    private static final int HALF_WIDTH = 10;

    /** Parts of a source that is spread out. Noises add up by their power. */
    private static final class Sum {
        private final Vector3d direction = new Vector3d();
        private double power;

        void add(Vector3dc way, double partPower) {
            direction.fma(partPower, way);
            power += partPower;
        }

        Loop loop(String sound, Listener listener) {
            Arrival arrival = new Arrival(
                    Math.min(1, Math.sqrt(power)), direction.div(power + 1e-12, new Vector3d()), listener.cover());
            return new Loop(sound, "", Bus.AMBIENCE, true, arrival, 1);
        }
    }

    private WaterSounds() {}

    static List<Loop> around(Listener listener) {
        return List.of(rivers(listener), surf(listener));
    }

    private static Loop rivers(Listener listener) {
        Sum sum = new Sum();
        for (Water water : listener.land().source().waters()) {
            if (water.bounds()
                            .distance(
                                    listener.position().x(), listener.position().z())
                    < RIVER_REACH_METRES) {
                addRiver(water, listener, sum);
            }
        }
        return sum.loop(BuiltInSounds.RIVER, listener);
    }

    /** A river's vertices are pairs across it. A lake's have no current. */
    private static void addRiver(Water water, Listener listener, Sum sum) {
        for (int vertex = 2; (vertex + 2) * Water.VERTEX_WORDS <= water.vertices().length; vertex += 2) {
            double current = word(water, vertex, CURRENT);
            if (current > 0) {
                Vector3d from = middle(water, vertex - 2);
                Vector3d to = middle(water, vertex);
                double metres = from.distance(to);
                Vector3d centre = from.lerp(to, 0.5);
                double away = Math.max(0, centre.distance(listener.position()) - word(water, vertex, HALF_WIDTH));
                double gain = current
                        * (0.4 + 0.6 * word(water, vertex, WHITENESS))
                        * Listener.falloff(away, RIVER_REACH_METRES);
                // Thirty metres of it close by are as loud as the recording.
                sum.add(listener.directionTo(centre), gain * gain * metres / 30);
            }
        }
    }

    private static Vector3d middle(Water water, int vertex) {
        return new Vector3d(
                water.bounds().minX() + (word(water, vertex, 0) + word(water, vertex + 1, 0)) / 2,
                word(water, vertex, 2),
                water.bounds().minZ() + (word(water, vertex, 1) + word(water, vertex + 1, 1)) / 2);
    }

    private static double word(Water water, int vertex, int word) {
        return Float.intBitsToFloat(water.vertices()[vertex * Water.VERTEX_WORDS + word]);
    }

    /** Each ray finds where land and sea first meet. */
    private static Loop surf(Listener listener) {
        Land land = listener.land();
        double seaLevel = land.shape().seaLevelMetres();
        Sum sum = new Sum();
        if (listener.position().y() - seaLevel < SURF_REACH_METRES) {
            WorldPoint here = listener.place();
            boolean isAtSea = isSea(land, here);
            for (int ray = 0; ray < SHORE_RAYS; ray++) {
                double angle = 2 * Math.PI * ray / SHORE_RAYS;
                for (double metres = SHORE_STEP_METRES; metres < SURF_REACH_METRES; metres += SHORE_STEP_METRES) {
                    WorldPoint there =
                            land.shape().nearest(here.moved(metres * Math.cos(angle), metres * Math.sin(angle)));
                    if (isSea(land, there) != isAtSea) {
                        Vector3d shore = new Vector3d(there.x(), seaLevel, there.z());
                        double gain = Listener.falloff(shore.distance(listener.position()), SURF_REACH_METRES);
                        sum.add(listener.directionTo(shore), gain * gain / SHORE_RAYS);
                        break;
                    }
                }
            }
        }
        return sum.loop(BuiltInSounds.SURF, listener);
    }

    private static boolean isSea(Land land, WorldPoint place) {
        return land.groundAt(place.x(), place.z()) < land.shape().seaLevelMetres() - 0.05;
    }
}
