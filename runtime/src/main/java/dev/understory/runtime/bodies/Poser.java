package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.IntStream;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Poses a generated skeleton by hand, and records such poses as a clip. Turns are about the model's axes, so parents come first. */
final class Poser {
    private static final int KEYS_PER_SECOND = 30;

    final ModelPose pose;

    private final Skeleton skeleton;

    private Poser(Rig rig) {
        pose = ModelPose.of(rig, Clip.REST, 0);
        skeleton = rig.skeleton();
    }

    /** {@code author} poses it for each share of its length. */
    static Clip record(Rig rig, String name, double seconds, ObjDoubleConsumer<Poser> author) {
        int keys = 1 + (int) Math.max(24, Math.min(48, KEYS_PER_SECOND * seconds));
        int count = rig.skeleton().size();
        float[] times = new float[keys];
        float[][] shifts = new float[count][3 * keys];
        float[][] turns = new float[count][4 * keys];
        for (int key = 0; key < keys; key++) {
            Poser poser = new Poser(rig);
            author.accept(poser, key / (keys - 1.0));
            times[key] = (float) (seconds * key / (keys - 1));
            for (int joint = 0; joint < count; joint++) {
                float[] local = poser.localOf(joint);
                System.arraycopy(local, 0, shifts[joint], 3 * key, 3);
                System.arraycopy(local, 3, turns[joint], 4 * key, 4);
            }
        }
        List<Channel> channels = new ArrayList<>();
        for (int joint = 0; joint < count; joint++) {
            channels.add(new Channel(joint, Channel.Kind.ROTATION, Channel.Interpolation.LINEAR, times, turns[joint]));
            if (differs(shifts[joint], rig.skeleton().joints().get(joint).rest())) {
                channels.add(new Channel(
                        joint, Channel.Kind.TRANSLATION, Channel.Interpolation.LINEAR, times, shifts[joint]));
            }
        }
        return new Clip(name, seconds, List.copyOf(channels));
    }

    private static boolean differs(float[] shifts, float[] rest) {
        return IntStream.range(0, shifts.length).anyMatch(at -> Math.abs(shifts[at] - rest[at % 3]) > 1e-4);
    }

    private float[] localOf(int joint) {
        int parent = skeleton.parent(joint);
        Matrix4x3f above = parent < 0 ? new Matrix4x3f() : pose.matrix(parent).invert(new Matrix4x3f());
        return Skeleton.transformOf(new Matrix4f(above.mul(pose.matrix(joint))));
    }

    Vector3f position(String joint) {
        return pose.position(skeleton.indexOf(joint));
    }

    /** In radians. A pitch tips its top forwards, a yaw turns it to its left, and a roll tips its top to its right. */
    Poser turn(String joint, double pitch, double yaw, double roll) {
        pose.turn(skeleton.indexOf(joint), new Quaternionf().rotationYXZ((float) yaw, (float) pitch, (float) roll));
        return this;
    }

    Poser pitch(String joint, double pitch) {
        return turn(joint, pitch, 0, 0);
    }

    Poser shift(String joint, double x, double y, double z) {
        pose.move(skeleton.indexOf(joint), new Matrix4x3f().translation((float) x, (float) y, (float) z));
        return this;
    }

    /** Has the two bones above a joint bring it to a place. */
    Poser reach(String end, Vector3fc target, Vector3fc bend) {
        int tip = skeleton.indexOf(end);
        // A strong hint overrules any bend that the limb has.
        new Limb(skeleton.parent(skeleton.parent(tip)), skeleton.parent(tip), tip)
                .reach(pose, target, bend.mul(300, new Vector3f()));
        return this;
    }

    /** Gives a joint a pitch of its own, whatever its parents have. */
    Poser level(String joint, double pitch) {
        pose.set(
                skeleton.indexOf(joint),
                new Matrix4x3f().translation(position(joint)).rotateX((float) pitch));
        return this;
    }

    /** Of a share of a whole turn. */
    static double sin(double turns) {
        return StrictMath.sin(2 * Math.PI * turns);
    }

    static double cos(double turns) {
        return StrictMath.cos(2 * Math.PI * turns);
    }

    /** From 0 to 1, gently at both ends. */
    static double ease(double value, double from, double to) {
        double share = Math.max(0, Math.min(1, (value - from) / (to - from)));
        return share * share * (3 - 2 * share);
    }
}
