package dev.understory.runtime.actor;

import java.util.List;
import org.joml.Matrix4x3fc;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * One piece of cloth, and what holds it and is in its way. Places are in metres from {@code origin}, along the world's axes.
 *
 * @param id by which it keeps its motion from frame to frame
 * @param frame from its own axes, in which its top edge runs along x through 0
 * @param size its width and its length; for a cloak its shoulders' half width, its length and their half depth
 * @param floor how low it can get
 */
public record ClothPiece(
        String id,
        Kind kind,
        Vector3dc origin,
        Matrix4x3fc frame,
        Vector3fc size,
        Vector3dc colour,
        Vector3dc trim,
        double floor,
        List<Capsule> capsules) {
    /** Also in shaders/cloth/piece.glsl. */
    public static final int MOST_CAPSULES = 6;

    /** In the order of shaders/cloth/piece.glsl. */
    public enum Kind {
        BANNER,
        FLAG,
        AWNING,
        CLOAK
    }

    /** A part of its wearer. */
    public record Capsule(Vector3fc from, Vector3fc to, double radius) {}

    /** The middle of its top edge, in the world. */
    public Vector3d anchor() {
        return new Vector3d(frame.getTranslation(new Vector3f())).add(origin);
    }

    /** No part of it gets farther from its anchor. */
    public double reach() {
        return 1.1 * size.length() + size.x();
    }
}
