package dev.understory.runtime.asset;

import java.util.List;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Sockets and collision. What a built model has beside its shape, in its own axes.
 *
 * @param flames where it has lamps of its own
 */
public record Fittings(List<Socket> sockets, List<Ladder> ladders, List<Vector3dc> flames) {
    public static final Fittings NONE = new Fittings(List.of(), List.of(), List.of());

    /** What a socket joins. */
    public enum Joint {
        /** The rim of a floor, or the top of a wall. It takes another such rim, or a foot. */
        EDGE,
        FOOT,
        /** The side of a wall, a roof or a fence. */
        END,
        /** Of a door, or the post that takes it. */
        HINGE;

        public boolean fits(Joint other) {
            boolean takesOnlyItsOwn = this == END || this == HINGE || other == END || other == HINGE;
            return takesOnlyItsOwn ? this == other : this == EDGE || other == EDGE;
        }
    }

    /** Two that are joined lie in one place and face each other. At a yaw of 0 it faces along z. */
    public record Socket(Joint joint, Vector3dc position, double yawDegrees) {}

    /** {@code out} is the level unit vector from it to whoever climbs it. */
    public record Ladder(Vector3dc foot, Vector3dc top, Vector3dc out) {
        public Ladder moved(Matrix4dc transform) {
            Vector3d way = transform.transformDirection(new Vector3d(out));
            return new Ladder(
                    transform.transformPosition(new Vector3d(foot)),
                    transform.transformPosition(new Vector3d(top)),
                    way.mul(1, 0, 1).add(1e-12, 0, 0).normalize());
        }
    }
}
