package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * A foot, and the bones that reach down to it.
 *
 * @param sole the middle of what touches the ground, in the foot's own axes
 * @param limb null if no thigh and shin were found
 */
public record Leg(int foot, Vector3fc sole, @Nullable Limb limb) {
    public Vector3f soleIn(ModelPose pose) {
        return pose.position(foot, sole);
    }
}
