package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * How a texture lies on a mesh. Its u is the dot product of {@code toU} with the mesh's (u, v, 1), and its v likewise. V runs downwards.
 *
 * @param uvSet 0 or 1
 * @param isNearest whether its texels show as squares
 */
@Internal
public record TextureMapping(int uvSet, Vector3dc toU, Vector3dc toV, Wrap wrapU, Wrap wrapV, boolean isNearest) {
    public static final TextureMapping PLAIN =
            new TextureMapping(0, new Vector3d(1, 0, 0), new Vector3d(0, 1, 0), Wrap.REPEAT, Wrap.REPEAT, false);

    /** What lies beyond its edge. */
    public enum Wrap {
        REPEAT,
        CLAMP,
        MIRROR
    }

    /** How many times as often it repeats as the mesh's coordinates do. */
    public double stretch() {
        return Math.sqrt(Math.abs(toU.x() * toV.y() - toU.y() * toV.x()));
    }

    public Vector2d apply(double u, double v) {
        return new Vector2d(toU.dot(u, v, 1), toV.dot(u, v, 1));
    }
}
