package dev.understory.runtime.game;

import dev.understory.runtime.land.Land;
import dev.understory.runtime.world.Environment;
import org.joml.Vector3d;

/** NPC perception. What an NPC can see of the player. */
public record Sight(Land land, Environment environment) {
    /** It looks this far to each side. */
    public static final double HALF_ANGLE = Math.toRadians(62);

    private static final double EYE_METRES = 1.62;

    /** How far one with that sight by day, in the open, sees the player now. */
    public double rangeMetres(double sightMetres, Body player) {
        double daylight = Math.max(0, Math.min(1, (environment.sunDirection().y + 0.12) / 0.2));
        double cover = Math.min(1, land.grassDepthAt(player.place()) / player.heightMetres());
        boolean isOnGround = player.position().y()
                < land.groundAt(player.position().x(), player.position().z()) + 0.3;
        // Rounded, since the sun's last bits may differ between machines.
        double light = Math.rint(100 * (0.4 + 0.6 * daylight))
                / 100
                * (environment.weather() == Environment.Weather.FOG ? 0.6 : 1);
        return sightMetres * light * (isOnGround ? 1 - 0.88 * cover * cover : 1);
    }

    /** From 0 if the player is not seen, to 1 if right in front of it. One who is close, or runs by, is noticed from any side. */
    double clearness(Body watcher, double sightMetres, Body player) {
        double metres = watcher.position().distance(player.position());
        if (metres > sightMetres) {
            return 0;
        }
        double range = rangeMetres(sightMetres, player);
        double bearing = StrictMath.atan2(
                player.position().x() - watcher.position().x(),
                player.position().z() - watcher.position().z());
        boolean isHeard = metres < (player.speed() > 4 ? 6 : player.stance() == Body.Stance.CROUCHING ? 0.8 : 1.8);
        boolean isAhead =
                metres < range && Math.abs(StrictMath.IEEEremainder(bearing - watcher.yaw(), 2 * Math.PI)) < HALF_ANGLE;
        boolean isSeen = (isHeard || isAhead)
                && land.cast(
                                watcher.position().add(0, EYE_METRES, 0, new Vector3d()),
                                player.position().add(0, 0.85 * player.heightMetres(), 0, new Vector3d()))
                        == 1;
        return isSeen ? Math.max(0.25, 1 - metres / range) : 0;
    }
}
