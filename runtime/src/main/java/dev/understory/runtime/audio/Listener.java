package dev.understory.runtime.audio;

import dev.understory.runtime.game.Body;
import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.WorldPoint;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The player's ears in one tick.
 *
 * @param cover the share of the sky right above that roofs hide
 */
record Listener(Land land, Vector3dc position, double cover) {
    /** Nearer than this a sound begins to surround the listener. */
    private static final double NEAR_METRES = 1.5;

    /** Two that are under roofs and this near share a room, if nothing stands between them. */
    private static final double ROOM_METRES = 15;

    private static final double HIGHEST_ROOF_METRES = 20;

    static Listener of(Land land, Body player) {
        Vector3d head = player.position().add(0, player.heightMetres() - 0.15, 0, new Vector3d());
        // Several points, so that a beam is no roof and a doorway is half of one.
        int covered = isUnderRoof(land, head) ? 1 : 0;
        for (int corner = 0; corner < 4; corner++) {
            covered += isUnderRoof(land, new Vector3d(head).add((corner & 1) - 0.5, 0, (corner >> 1) - 0.5)) ? 1 : 0;
        }
        return new Listener(land, head, covered / 5.0);
    }

    static boolean isUnderRoof(Land land, Vector3dc point) {
        WorldPoint place = land.shape().nearest(new WorldPoint(point.x(), point.z()));
        return land.chunkAt(place.x(), place.z()).floorAt(place.x(), place.z(), point.y() + HIGHEST_ROOF_METRES)
                > point.y() + 0.1;
    }

    /** Inversely with distance beyond a tenth of the reach, and fading to nothing at the reach. */
    static double falloff(double metres, double reachMetres) {
        double share = metres / reachMetres;
        return share >= 1 ? 0 : Math.min(1, 0.1 / share) * (1 - share * share);
    }

    WorldPoint place() {
        return land.shape().nearest(new WorldPoint(position.x(), position.z()));
    }

    Vector3d directionTo(Vector3dc point) {
        return point.sub(position, new Vector3d()).div(Math.max(NEAR_METRES, point.distance(position)));
    }

    /** Of something that is all around, out of doors. */
    Arrival outdoors(double gain) {
        return Arrival.everywhere(gain, cover);
    }

    Arrival from(Vector3dc point, double reachMetres) {
        double gain = falloff(point.distance(position), reachMetres);
        return new Arrival(gain, directionTo(point), gain == 0 ? 0 : muffling(point));
    }

    private double muffling(Vector3dc point) {
        // From above it, so that it is not hidden by the floor or by its own model.
        Vector3d raised = point.add(0, 1, 0, new Vector3d());
        double theirs = isUnderRoof(land, raised) ? 1 : 0;
        if (cover == 0 && theirs == 0) {
            return 0;
        }
        if (Math.hypot(point.x() - position.x(), point.z() - position.z()) < 1) {
            return 0;
        }
        boolean isInSight = raised.distance(position) < ROOM_METRES && land.cast(position, raised) == 1;
        return isInSight ? 0.4 * Math.abs(cover - theirs) : Math.max(cover, theirs);
    }
}
