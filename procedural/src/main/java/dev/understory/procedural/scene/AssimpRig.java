package dev.understory.procedural.scene;

import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix4x3f;
import org.jspecify.annotations.Nullable;
import org.lwjgl.assimp.AIAnimMesh;
import org.lwjgl.assimp.AIAnimation;
import org.lwjgl.assimp.AIBone;
import org.lwjgl.assimp.AIMesh;
import org.lwjgl.assimp.AIMeshMorphAnim;
import org.lwjgl.assimp.AIMeshMorphKey;
import org.lwjgl.assimp.AINode;
import org.lwjgl.assimp.AINodeAnim;
import org.lwjgl.assimp.AIVectorKey;
import org.lwjgl.system.Pointer;

/** Reads the nodes, bones, blend shapes and takes of a file that Assimp has opened. */
final class AssimpRig {
    /** Assimp adds nodes with this in their names for an FBX's pivots. */
    private static final String PIVOT = "$AssimpFbx$";

    private final AssimpScene found;
    private final SourceRig rig;
    private final Map<String, Integer> jointsByName = new HashMap<>();
    private final Map<Long, Integer> jointsByAddress = new HashMap<>();
    private final Set<Integer> withMeshes = new HashSet<>();

    /** By the joint of the mesh's node. Assimp splits a mesh by its materials, and each piece has all its targets. */
    private final Map<Integer, Integer> firstTargets = new HashMap<>();

    AssimpRig(AssimpScene found, SourceRig rig) {
        this.found = found;
        this.rig = rig;
        found.visit((node, names, transform) -> addNode(node));
        markBones();
        for (int index = 0; index < found.scene.mNumAnimations(); index++) {
            addClip(AIAnimation.create(
                    Objects.requireNonNull(found.scene.mAnimations()).get(index)));
        }
    }

    private void addNode(AINode node) {
        AINode parent = node.mParent();
        int joint = rig.joints.size();
        String name = node.mName().dataString();
        rig.joints.add(new Skeleton.Joint(
                name,
                parent == null ? -1 : jointsByAddress.getOrDefault(parent.address(), -1),
                Skeleton.transformOf(AssimpScene.matrixOf(node.mTransformation())),
                false));
        jointsByAddress.put(node.address(), joint);
        jointsByName.putIfAbsent(name, joint);
        if (node.mNumMeshes() > 0) {
            withMeshes.add(joint);
            firstTargets.put(joint, rig.morphs.size());
            shapesOf(found.mesh(Objects.requireNonNull(node.mMeshes()).get(0)))
                    .forEach(shape -> rig.morphs.add(
                            new Rig.Morph(name + "/" + shape.mName().dataString(), 0)));
        } else {
            // A bone may have the name of a mesh.
            jointsByName.merge(name, joint, (old, own) -> withMeshes.contains(old) ? own : old);
        }
    }

    private static List<AIAnimMesh> shapesOf(AIMesh mesh) {
        return IntStream.range(0, mesh.mNumAnimMeshes())
                .mapToObj(index -> AIAnimMesh.create(
                        Objects.requireNonNull(mesh.mAnimMeshes()).get(index)))
                .toList();
    }

    /** Assimp says only which nodes have weights. Their armature's other nodes are bones too, and in a file of clips alone all are. */
    private void markBones() {
        Skeleton skeleton = new Skeleton(rig.joints);
        Set<Integer> weighted = IntStream.range(0, found.scene.mNumMeshes())
                .mapToObj(found::mesh)
                .flatMap(mesh -> AssimpScene.bonesOf(mesh).stream())
                .map(this::jointOf)
                .collect(Collectors.toSet());
        for (int top = 1; top < skeleton.size(); top = skeleton.end(top)) {
            int armature = top;
            boolean isArmature =
                    withMeshes.isEmpty() || weighted.stream().anyMatch(joint -> skeleton.isWithin(joint, armature));
            IntStream.range(top, isArmature ? skeleton.end(top) : top)
                    .filter(joint -> weighted.contains(joint)
                            || (joint > armature
                                    && !withMeshes.contains(joint)
                                    && !skeleton.name(joint).contains(PIVOT)))
                    .forEach(rig::markAsBone);
        }
    }

    private int jointOf(AIBone bone) {
        return jointsByName.getOrDefault(bone.mName().dataString(), 0);
    }

    /** Null if nothing in the file moves. */
    SourceRig.@Nullable Deformer deformerOf(AINode node, AIMesh mesh, Geometry geometry) {
        if (!rig.moves()) {
            return null;
        }
        int joint = jointsByAddress.getOrDefault(node.address(), 0);
        // The node's own binding comes first, for the vertices that have no weights.
        List<Rig.Binding> bindings = Stream.concat(
                        Stream.of(new Rig.Binding(joint, new Matrix4x3f())),
                        AssimpScene.bonesOf(mesh).stream()
                                .map(bone -> new Rig.Binding(
                                        jointOf(bone),
                                        new Matrix4x3f().set(AssimpScene.matrixOf(bone.mOffsetMatrix())))))
                .toList();
        List<SourceRig.Target> targets = shapesOf(mesh).stream()
                .map(shape -> new SourceRig.Target(
                        difference(shape.mVertices(), geometry.positions()),
                        difference(shape.mNormals(), geometry.normals())))
                .toList();
        return new SourceRig.Deformer(
                geometry, bindings, AssimpScene.influencesOf(mesh, 1), firstTargets.getOrDefault(joint, 0), targets);
    }

    private static float[] difference(@Nullable Pointer shape, float[] base) {
        float[] values = AssimpScene.floatsOf(shape, base.length);
        IntStream.range(0, values.length).forEach(at -> values[at] -= base[at]);
        return values;
    }

    private void addClip(AIAnimation take) {
        double ticksPerSecond = take.mTicksPerSecond() > 0 ? take.mTicksPerSecond() : 25;
        List<Channel> channels = new ArrayList<>();
        for (int index = 0; index < take.mNumChannels(); index++) {
            AINodeAnim keys =
                    AINodeAnim.create(Objects.requireNonNull(take.mChannels()).get(index));
            Integer joint = jointsByName.get(keys.mNodeName().dataString());
            if (joint != null) {
                addVectors(channels, joint, Channel.Kind.TRANSLATION, keys.mPositionKeys(), ticksPerSecond);
                addVectors(channels, joint, Channel.Kind.SCALE, keys.mScalingKeys(), ticksPerSecond);
                Optional.ofNullable(keys.mRotationKeys())
                        .ifPresent(turns -> add(
                                channels,
                                joint,
                                Channel.Kind.ROTATION,
                                turns.stream().map(key -> new double[] {
                                    key.mTime() / ticksPerSecond,
                                    key.mValue().x(),
                                    key.mValue().y(),
                                    key.mValue().z(),
                                    key.mValue().w()
                                })));
            }
        }
        for (int index = 0; index < take.mNumMorphMeshChannels(); index++) {
            addWeights(
                    channels,
                    AIMeshMorphAnim.create(
                            Objects.requireNonNull(take.mMorphMeshChannels()).get(index)),
                    ticksPerSecond);
        }
        rig.addClip(take.mName().dataString(), channels);
    }

    private static void addVectors(
            List<Channel> channels,
            int joint,
            Channel.Kind kind,
            AIVectorKey.@Nullable Buffer keys,
            double ticksPerSecond) {
        if (keys != null) {
            add(channels, joint, kind, keys.stream().map(key -> new double[] {
                key.mTime() / ticksPerSecond,
                key.mValue().x(),
                key.mValue().y(),
                key.mValue().z()
            }));
        }
    }

    /** Assimp names such a channel after the mesh's node, a star and a number. */
    private void addWeights(List<Channel> channels, AIMeshMorphAnim keys, double ticksPerSecond) {
        String node = keys.mName().dataString().replaceFirst("\\*\\d+$", "");
        SortedMap<Integer, List<double[]>> byTarget = new TreeMap<>();
        for (AIMeshMorphKey key : keys.mKeys()) {
            for (int at = 0; at < key.mNumValuesAndWeights(); at++) {
                byTarget.computeIfAbsent(key.mValues().get(at), absent -> new ArrayList<>())
                        .add(new double[] {
                            key.mTime() / ticksPerSecond, key.mWeights().get(at)
                        });
            }
        }
        firstTargets.forEach((joint, first) -> byTarget.forEach((target, own) -> {
            if (rig.joints.get(joint).name().equals(node) && first + target < rig.morphs.size()) {
                add(channels, first + target, Channel.Kind.WEIGHT, own.stream());
            }
        }));
    }

    /** Each key is its time, and then its value. */
    private static void add(List<Channel> channels, int target, Channel.Kind kind, Stream<double[]> keys) {
        List<double[]> all = keys.toList();
        float[] seconds = new float[all.size()];
        float[] values = new float[kind.width * all.size()];
        for (int at = 0; at < values.length; at++) {
            seconds[at / kind.width] = (float) all.get(at / kind.width)[0];
            values[at] = (float) all.get(at / kind.width)[1 + at % kind.width];
        }
        if (!all.isEmpty()) {
            channels.add(new Channel(target, kind, Channel.Interpolation.LINEAR, seconds, values));
        }
    }
}
