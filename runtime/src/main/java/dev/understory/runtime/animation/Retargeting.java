package dev.understory.runtime.animation;

import java.util.Optional;
import java.util.stream.IntStream;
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
        for (int at = 0; channel.kind() == Channel.Kind.TRANSLATION && at < values.length; at++) {
            values[at] *= scale;
        }
        return Optional.of(new Channel(target, channel.kind(), channel.interpolation(), channel.seconds(), values));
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
