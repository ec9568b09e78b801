package dev.understory.runtime.world;

import dev.understory.runtime.io.InputException;
import java.util.function.DoubleBinaryOperator;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * A ground-relative position. Where something stands.
 *
 * @param heightMetres above the ground at {@code anchor}; with no anchor, above zero
 * @param anchor its own place, or that of what it is joined to, so that the parts of a building rise and sink together
 */
public record Footing(
        WorldPoint place, double heightMetres, @Nullable WorldPoint anchor) {
    public Footing {
        InputException.requireRange(
                "the height in metres", heightMetres, -WorldShape.HIGHEST_METRES, WorldShape.HIGHEST_METRES);
    }

    public static Footing above(WorldPoint place, double heightMetres) {
        return new Footing(place, heightMetres, place);
    }

    /** {@code ground} gives the height at an x and a z. */
    public Vector3d on(DoubleBinaryOperator ground) {
        return new Vector3d(
                place.x(),
                heightMetres + (anchor == null ? 0 : ground.applyAsDouble(anchor.x(), anchor.z())),
                place.z());
    }
}
