package dev.understory.runtime.animation;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Matrix4fc;
import org.joml.Quaternionf;
import org.joml.Vector3f;

/** A tree of joints. Each comes after its parent, and is followed by all that hang from it. */
public final class Skeleton {
    /** A transform is a translation, a rotation as x, y, z and w, and a scale. */
    public static final int FLOATS = 10;

    /**
     * One node of a model.
     *
     * @param parent -1 for none
     * @param isBone whether an artist would count it as a joint, and not as a mesh or a group
     */
    public record Joint(String name, int parent, float[] rest, boolean isBone) {}

    private final List<Joint> joints;
    private final int[] ends;
    private final Map<String, Integer> indices = new HashMap<>();

    public Skeleton(List<Joint> joints) {
        this.joints = List.copyOf(joints);
        ends = new int[joints.size()];
        for (int index = joints.size() - 1; index >= 0; index--) {
            Joint joint = joints.get(index);
            ends[index] = Math.max(ends[index], index + 1);
            if (joint.parent >= 0) {
                ends[joint.parent] = Math.max(ends[joint.parent], ends[index]);
            }
            if (joint.isBone || !indices.containsKey(keyOf(joint.name))) {
                indices.put(keyOf(joint.name), index);
            }
        }
    }

    /** Exporters put a namespace before a name, as in "mixamorig:Hips", which differs from file to file. */
    private static String keyOf(String name) {
        return name.substring(name.lastIndexOf(':') + 1).toLowerCase(Locale.ROOT);
    }

    public static float[] transformOf(Matrix4fc matrix) {
        Vector3f scale = matrix.getScale(new Vector3f());
        scale.x *= matrix.determinant3x3() < 0 ? -1 : 1;
        Quaternionf turn = new Quaternionf();
        if (scale.x * scale.y * scale.z != 0) {
            new Matrix3f(matrix)
                    .scale(1 / scale.x, 1 / scale.y, 1 / scale.z)
                    .getNormalizedRotation(turn)
                    .normalize();
        }
        return new float[] {
            matrix.m30(), matrix.m31(), matrix.m32(), turn.x, turn.y, turn.z, turn.w, scale.x, scale.y, scale.z
        };
    }

    public List<Joint> joints() {
        return joints;
    }

    public int size() {
        return joints.size();
    }

    public String name(int joint) {
        return joints.get(joint).name;
    }

    public int parent(int joint) {
        return joints.get(joint).parent;
    }

    /** The index after the last joint that hangs from it. */
    public int end(int joint) {
        return ends[joint];
    }

    /** Whether {@code joint} is {@code top}, or hangs from it. */
    public boolean isWithin(int joint, int top) {
        return top >= 0 && joint >= top && joint < ends[top];
    }

    /** The nearest bone above it; -1 for none. */
    public int boneAbove(int joint) {
        int above = parent(joint);
        while (above >= 0 && !joints.get(above).isBone) {
            above = parent(above);
        }
        return above;
    }

    /** Whatever its capitals and its namespace; -1 for none. */
    public int indexOf(String name) {
        return indices.getOrDefault(keyOf(name), -1);
    }

    public IntStream bones() {
        return IntStream.range(0, size()).filter(joint -> joints.get(joint).isBone);
    }
}
