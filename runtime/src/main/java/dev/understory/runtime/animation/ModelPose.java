package dev.understory.runtime.animation;

import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Quaternionfc;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Where each joint is, in the axes of the whole model. A change of one takes along all that hang from it. */
public final class ModelPose {
    private final Rig rig;
    private final Matrix4x3f[] matrices;
    private final float[] weights;

    /** {@code placement} moves the whole model. */
    public ModelPose(LocalPose local, Matrix4x3fc placement) {
        rig = local.rig;
        weights = local.weights;
        matrices = new Matrix4x3f[rig.skeleton().size()];
        Matrix4x3f root = placement.mul(rig.root(), new Matrix4x3f());
        for (int joint = 0; joint < matrices.length; joint++) {
            int parent = rig.skeleton().parent(joint);
            Matrix4x3f own = local.matrixOf(joint);
            matrices[joint] = (parent < 0 ? root : matrices[parent]).mul(own, own);
        }
    }

    public static ModelPose of(Rig rig, Clip clip, double seconds) {
        return new ModelPose(new LocalPose(rig, clip, seconds), new Matrix4x3f());
    }

    public Rig rig() {
        return rig;
    }

    public Matrix4x3fc matrix(int joint) {
        return matrices[joint];
    }

    public Vector3f position(int joint) {
        return matrices[joint].getTranslation(new Vector3f());
    }

    /** Of a point that is given in a joint's own axes. */
    public Vector3f position(int joint, Vector3fc point) {
        return matrices[joint].transformPosition(point, new Vector3f());
    }

    /** The inverse. */
    public Vector3f within(int joint, Vector3fc point) {
        return matrices[joint].invert(new Matrix4x3f()).transformPosition(point, new Vector3f());
    }

    public void moveAll(Matrix4x3fc change) {
        move(0, matrices.length, change);
    }

    public void move(int joint, Matrix4x3fc change) {
        move(joint, rig.skeleton().end(joint), change);
    }

    private void move(int from, int to, Matrix4x3fc change) {
        for (int joint = from; joint < to; joint++) {
            change.mul(matrices[joint], matrices[joint]);
        }
    }

    /** About the joint's own place, and the model's axes. */
    public void turn(int joint, Quaternionfc turn) {
        move(joint, about(position(joint), turn));
    }

    public static Matrix4x3f about(Vector3fc pivot, Quaternionfc turn) {
        return new Matrix4x3f().translation(pivot).rotate(turn).translate(-pivot.x(), -pivot.y(), -pivot.z());
    }

    /** Puts a joint somewhere whatever its parent does. */
    public void set(int joint, Matrix4x3fc wanted) {
        move(joint, wanted.mul(matrices[joint].invert(new Matrix4x3f()), new Matrix4x3f()));
    }

    /** What moves the vertices of a binding. */
    public Matrix4x3f skinning(int binding) {
        Rig.Binding own = rig.bindings().get(binding);
        return matrices[own.joint()].mul(own.inverseBind(), new Matrix4x3f());
    }

    /** The morph targets'. Nobody changes them. */
    public float[] weights() {
        return weights;
    }
}
