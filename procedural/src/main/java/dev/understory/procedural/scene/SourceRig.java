package dev.understory.procedural.scene;

import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.DeformationsBuilder;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Matrix4x3f;

/** The nodes, morph targets and clips that a reader has found. */
public final class SourceRig {
    /**
     * What moves one mesh.
     *
     * @param geometry as it is stored, before any node or morph target moves it
     * @param bindings a skin's, or else the one of its node
     * @param firstTarget of its morph targets, among the rig's
     */
    public record Deformer(
            Geometry geometry,
            List<Rig.Binding> bindings,
            Influences influences,
            int firstTarget,
            List<Target> targets) {
        /** The matrix of each vertex, in a pose. */
        public IntFunction<Matrix4dc> skinning(ModelPose pose) {
            List<Matrix4d> matrices = bindings.stream()
                    .map(each ->
                            new Matrix4d().set(pose.matrix(each.joint()).mul(each.inverseBind(), new Matrix4x3f())))
                    .toList();
            return vertex -> {
                List<DeformationsBuilder.Influence> own = influencesOf(vertex);
                double total = own.stream()
                        .mapToDouble(DeformationsBuilder.Influence::weight)
                        .sum();
                Matrix4d sum = new Matrix4d().scaling(0);
                own.forEach(each -> sum.fma4x3(matrices.get(each.binding()), each.weight() / total));
                return sum;
            };
        }

        /** A vertex with no weights follows the first binding. */
        public List<DeformationsBuilder.Influence> influencesOf(int vertex) {
            List<DeformationsBuilder.Influence> own = IntStream.range(
                            vertex * influences.width, (vertex + 1) * influences.width)
                    .filter(at -> influences.weights[at] > 0)
                    .mapToObj(at -> new DeformationsBuilder.Influence(influences.bindings[at], influences.weights[at]))
                    .toList();
            return own.isEmpty() ? List.of(new DeformationsBuilder.Influence(0, 1)) : own;
        }
    }

    /** For each vertex, {@code width} indices into the bindings, and their weights. With a width of 0 all follow the first. */
    public record Influences(int width, int[] bindings, float[] weights) {
        public static final Influences NONE = new Influences(0, new int[0], Geometry.NONE);
    }

    /** What a morph target adds to each vertex. Either may be empty. */
    public record Target(float[] positions, float[] normals) {}

    /** Each after its parent, and followed by its children. */
    public final List<Skeleton.Joint> joints = new ArrayList<>();

    public final List<Rig.Morph> morphs = new ArrayList<>();
    public final List<Clip> clips = new ArrayList<>();

    public int boneCount() {
        return (int) joints.stream().filter(Skeleton.Joint::isBone).count();
    }

    /** Whether anything of it can move. */
    public boolean moves() {
        return boneCount() > 0 || !clips.isEmpty();
    }

    /** Under a name that no other has. */
    public void addClip(String name, List<Channel> channels) {
        String wanted = name.isBlank() ? "clip " + (clips.size() + 1) : name;
        String free = wanted;
        for (int number = 2; clips.stream().map(Clip::name).toList().contains(free); number++) {
            free = wanted + " " + number;
        }
        clips.add(Clip.of(free, channels));
    }

    public void markAsBone(int joint) {
        Skeleton.Joint old = joints.get(joint);
        joints.set(joint, new Skeleton.Joint(old.name(), old.parent(), old.rest(), true));
    }

    /** At rest, and with no bindings. */
    public ModelPose restPose() {
        return ModelPose.of(
                new Rig(new Skeleton(joints), new Matrix4x3f(), List.of(), morphs, List.of()), Clip.REST, 0);
    }
}
