package dev.understory.runtime.animation;

import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * Two bones and their end, such as a thigh, a shin and a foot. In many rigs the end does not hang from the bones, but is
 * animated beside them, so it is moved on its own.
 */
public record Limb(int upper, int lower, int end) {
    /** A limb that is quite straight would snap. */
    private static final float STRAIGHTEST = 0.999f;

    public float length(ModelPose pose) {
        return pose.position(upper).distance(pose.position(lower))
                + pose.position(lower).distance(pose.position(end));
    }

    /**
     * Two-bone inverse kinematics. The end keeps its turn.
     *
     * @param bend the way that the middle joint points, as far as it is not bent already
     */
    public void reach(ModelPose pose, Vector3fc target, Vector3fc bend) {
        Vector3f top = pose.position(upper);
        Vector3f middle = pose.position(lower);
        Vector3f tip = pose.position(end);
        float first = top.distance(middle);
        float second = middle.distance(tip);
        Vector3f along = target.sub(top, new Vector3f());
        if (first * second * along.length() < 1e-9 || top.distance(tip) < 1e-6) {
            return;
        }
        float longest = Math.max(top.distance(tip), STRAIGHTEST * (first + second));
        float span = Math.max(Math.abs(first - second) + 0.05f * second, Math.min(along.length(), longest));
        along.normalize();
        Vector3f aside = offLine(
                middle.sub(top, new Vector3f()), tip.sub(top, new Vector3f()).normalize());
        aside = offLine(aside.fma(0.01f * first, bend), along);
        float ahead = (first * first - second * second + span * span) / (2 * span);
        float out = (float) Math.sqrt(Math.max(0, first * first - ahead * ahead));
        Vector3f newMiddle = new Vector3f(top).fma(ahead, along).fma(out / (aside.length() + 1e-12f), aside);
        Vector3f newTip = new Vector3f(top).fma(span, along);
        Matrix4x3f kept = new Matrix4x3f(pose.matrix(end)).setTranslation(newTip);
        Vector3f tipInLower = pose.within(lower, tip);
        aim(pose, upper, middle, newMiddle);
        aim(pose, lower, pose.position(lower, tipInLower), newTip);
        pose.set(end, kept);
    }

    private static Vector3f offLine(Vector3f vector, Vector3fc unit) {
        return vector.fma(-vector.dot(unit), unit);
    }

    private static void aim(ModelPose pose, int joint, Vector3fc from, Vector3fc to) {
        Vector3f pivot = pose.position(joint);
        pose.turn(joint, new Quaternionf().rotationTo(from.sub(pivot, new Vector3f()), to.sub(pivot, new Vector3f())));
    }
}
