package dev.understory.runtime.nav;

import org.joml.Vector3dc;

/** A point of a path, and how it is reached from the one before. */
public record Waypoint(Vector3dc position, Gait gait) {
    /** A way of getting somewhere. */
    public enum Gait {
        WALK,
        CLIMB,
        JUMP
    }
}
