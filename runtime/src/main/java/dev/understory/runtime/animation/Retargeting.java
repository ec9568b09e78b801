package dev.understory.runtime.animation;

import java.util.Optional;
import java.util.stream.IntStream;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** Carries clips from one rig over to another whose joints have the same names. */
public final class Retargeting {
    private final Rig from;
    private final Rig to;
    private final int[] joints;

    /** The two files may differ in their units, or the two bodies in their size. */
    private final float scale;

    public Retargeting(Rig from, Rig to) {
        this.from = from;
        this.to = to;
        joints = IntStream.range(0, from.skeleton().size())
                .map(joint -> to.skeleton().indexOf(from.skeleton().name(joint)))
                .toArray();
        double theirs =
                shared().mapToDouble(joint -> offsetOf(from, joint).length()).sum();
        double ours = shared().mapToDouble(joint -> offsetOf(to, joints[joint]).length())
                .sum();
        scale = theirs > 0 && ours > 0 ? (float) (ours / theirs) : 1;
    }

    private IntStream shared() {
        return IntStream.range(0, joints.length)
                .filter(joint -> joints[joint] >= 0
                        && to.skeleton().joints().get(joints[joint]).isBone());
    }

    private static Vector3f offsetOf(Rig rig, int joint) {
        return new Vector3f(rig.skeleton().joints().get(joint).rest());
    }

    /** The share of the receiving skeleton's bones that the other has too. */
    public double overlap() {
        return (double) shared().count() / Math.max(1, to.skeleton().bones().count());
    }

    public Clip apply(Clip clip, String name) {
        return new Clip(
                name,
                clip.seconds(),
                clip.channels().stream()
                        .flatMap(channel -> apply(channel).stream())
                        .toList());
    }

    private Optional<Channel> apply(Channel channel) {
        int target = channel.kind() == Channel.Kind.WEIGHT ? morphOf(channel.target()) : joints[channel.target()];
        if (target < 0 || (channel.kind() != Channel.Kind.WEIGHT && isContainer(target))) {
            return Optional.empty();
        }
        float[] values = channel.values().clone();
        Quaternionf axes = channel.kind() == Channel.Kind.WEIGHT ? new Quaternionf() : axesOf(channel.target(), target);
        for (int at = 0; at < values.length; at += channel.kind().width) {
            if (channel.kind() == Channel.Kind.TRANSLATION) {
                Vector3f shift = new Vector3f(values[at], values[at + 1], values[at + 2])
                        .rotate(axes)
                        .mul(scale);
                System.arraycopy(new float[] {shift.x, shift.y, shift.z}, 0, values, at, 3);
            } else if (channel.kind() == Channel.Kind.ROTATION) {
                Quaternionf turn =
                        new Quaternionf(values[at], values[at + 1], values[at + 2], values[at + 3]).premul(axes);
                System.arraycopy(new float[] {turn.x, turn.y, turn.z, turn.w}, 0, values, at, 4);
            }
        }
        return Optional.of(new Channel(target, channel.kind(), channel.interpolation(), channel.seconds(), values));
    }

    /** One format turns the first bone to its own up, and another the node above that. */
    private Quaternionf axesOf(int theirs, int ours) {
        return to.skeleton().boneAbove(ours) >= 0
                ? new Quaternionf()
                : turnAbove(to, ours).invert().mul(turnAbove(from, theirs));
    }

    private static Quaternionf turnAbove(Rig rig, int joint) {
        Quaternionf turn = new Quaternionf();
        for (int above = rig.skeleton().parent(joint);
                above >= 0;
                above = rig.skeleton().parent(above)) {
            float[] rest = rig.skeleton().joints().get(above).rest();
            turn.premul(new Quaternionf(rest[3], rest[4], rest[5], rest[6]));
        }
        return turn.premul(rig.root().getUnnormalizedRotation(new Quaternionf()))
                .normalize();
    }

    /** A root that is no bone holds a file's units and axes, which are its own affair. */
    private boolean isContainer(int joint) {
        Skeleton skeleton = to.skeleton();
        return !skeleton.joints().get(joint).isBone()
                && skeleton.boneAbove(joint) < 0
                && !skeleton.name(joint).contains("$");
    }

    private int morphOf(int morph) {
        return to.morphs().stream()
                .map(Rig.Morph::name)
                .toList()
                .indexOf(from.morphs().get(morph).name());
    }
}
