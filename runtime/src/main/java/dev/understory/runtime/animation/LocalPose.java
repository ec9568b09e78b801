package dev.understory.runtime.animation;

import org.joml.Matrix4x3f;
import org.joml.Quaternionf;

/** Each joint's transform within its parent, and each morph target's weight. */
public final class LocalPose {
    final Rig rig;
    final float[] transforms;
    final float[] weights;

    /** As a clip has it at a time. */
    public LocalPose(Rig rig, Clip clip, double seconds) {
        this.rig = rig;
        transforms = new float[Skeleton.FLOATS * rig.skeleton().size()];
        weights = new float[rig.morphs().size()];
        for (int joint = 0; joint < rig.skeleton().size(); joint++) {
            System.arraycopy(
                    rig.skeleton().joints().get(joint).rest(), 0, transforms, Skeleton.FLOATS * joint, Skeleton.FLOATS);
        }
        for (int morph = 0; morph < weights.length; morph++) {
            weights[morph] = rig.morphs().get(morph).weight();
        }
        for (Channel channel : clip.channels()) {
            if (channel.kind() == Channel.Kind.WEIGHT) {
                channel.sample((float) seconds, weights, channel.target());
            } else {
                channel.sample((float) seconds, transforms, Skeleton.FLOATS * channel.target() + channel.kind().offset);
            }
        }
    }

    /** Moves a share of the way to another pose: {@code inside} for the joints within {@code top}, and {@code outside} for the rest. */
    public void blend(LocalPose other, double outside, int top, double inside) {
        for (int joint = 0; joint < rig.skeleton().size(); joint++) {
            blendJoint(other.transforms, Skeleton.FLOATS * joint, (float)
                    (rig.skeleton().isWithin(joint, top) ? inside : outside));
        }
        for (int morph = 0; morph < weights.length; morph++) {
            weights[morph] += (float) (Math.max(inside, outside) * (other.weights[morph] - weights[morph]));
        }
    }

    private void blendJoint(float[] others, int first, float share) {
        int turn = first + Channel.Kind.ROTATION.offset;
        float cosine = 0;
        for (int at = turn; at < turn + 4; at++) {
            cosine += transforms[at] * others[at];
        }
        for (int at = first; at < first + Skeleton.FLOATS; at++) {
            // A rotation has two quaternions, and the nearer one is the short way round.
            float other = cosine < 0 && at >= turn && at < turn + 4 ? -others[at] : others[at];
            transforms[at] += share * (other - transforms[at]);
        }
    }

    Matrix4x3f matrixOf(int joint) {
        int at = Skeleton.FLOATS * joint;
        Quaternionf turn =
                new Quaternionf(transforms[at + 3], transforms[at + 4], transforms[at + 5], transforms[at + 6]);
        turn = turn.lengthSquared() > 1e-12 ? turn.normalize() : turn.identity();
        return new Matrix4x3f()
                .translationRotateScale(
                        transforms[at],
                        transforms[at + 1],
                        transforms[at + 2],
                        turn.x,
                        turn.y,
                        turn.z,
                        turn.w,
                        transforms[at + 7],
                        transforms[at + 8],
                        transforms[at + 9]);
    }
}
