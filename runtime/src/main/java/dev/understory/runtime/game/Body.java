package dev.understory.runtime.game;

import dev.understory.runtime.world.WorldPoint;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A person's state of motion.
 *
 * @param position of the feet
 * @param yaw in radians; at 0 it faces south, and at a quarter turn east
 * @param stride metres that the legs have covered, which paces them
 */
public record Body(Vector3dc position, Vector3dc velocity, double yaw, Stance stance, double stride) {
    /** How a body is held up. */
    public enum Stance {
        STANDING,
        CROUCHING,
        FALLING,
        CLIMBING
    }

    static Body at(Vector3dc position, double yaw) {
        return new Body(position, new Vector3d(), yaw, Stance.STANDING, 0);
    }

    public double heightMetres() {
        return stance == Stance.CROUCHING ? 1.1 : 1.75;
    }

    public WorldPoint place() {
        return new WorldPoint(position.x(), position.z());
    }

    public double speed() {
        return Vector2d.length(velocity.x(), velocity.z());
    }

    boolean isGrounded() {
        return stance == Stance.STANDING || stance == Stance.CROUCHING;
    }

    /** Its yaw, turned for one tick towards a direction on the map. */
    double turnedTo(double east, double south) {
        double wanted = east == 0 && south == 0 ? yaw : StrictMath.atan2(east, south);
        double most = 10 * Game.TICK_SECONDS;
        return StrictMath.IEEEremainder(
                yaw + Math.max(-most, Math.min(most, StrictMath.IEEEremainder(wanted - yaw, 2 * Math.PI))),
                2 * Math.PI);
    }
}
