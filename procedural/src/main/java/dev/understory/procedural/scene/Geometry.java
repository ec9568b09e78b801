package dev.understory.procedural.scene;

import dev.understory.runtime.io.InputException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Triangles as a file has them. An attribute that it lacks is empty. Tangents and colours have four numbers, and v runs downwards. */
public record Geometry(
        float[] positions, float[] normals, float[] tangents, List<float[]> uvSets, float[] colours, int[] indices) {
    public static final float[] NONE = {};

    public Geometry {
        int count = positions.length / 3;
        boolean fits = normals.length % (3 * Math.max(1, count)) == 0
                && tangents.length % (4 * Math.max(1, count)) == 0
                && colours.length % (4 * Math.max(1, count)) == 0
                && uvSets.stream().allMatch(set -> set.length == 2 * count);
        if (!fits) {
            throw new InputException("the attributes of a mesh have different lengths");
        }
        if (Arrays.stream(indices).anyMatch(index -> index < 0 || index >= count)) {
            throw new InputException("a triangle names a vertex that its mesh does not have");
        }
    }

    public int vertexCount() {
        return positions.length / 3;
    }

    public static Vector3d vector(float[] values, int first) {
        return new Vector3d(values[first], values[first + 1], values[first + 2]);
    }

    /** With each vertex moved by a matrix of its own. */
    public Geometry moved(IntFunction<Matrix4dc> matrices) {
        Geometry moved =
                new Geometry(positions.clone(), normals.clone(), tangents.clone(), uvSets, colours, indices.clone());
        Matrix3d forNormals = new Matrix3d();
        boolean isMirrored = vertexCount() > 0 && matrices.apply(0).determinant3x3() < 0;
        for (int vertex = 0; vertex < vertexCount(); vertex++) {
            Matrix4dc matrix = matrices.apply(vertex);
            put(matrix.transformPosition(vector(positions, 3 * vertex)), moved.positions, 3 * vertex);
            if (normals.length > 0) {
                put(unit(vector(normals, 3 * vertex).mul(matrix.normal(forNormals))), moved.normals, 3 * vertex);
            }
            if (tangents.length > 0) {
                put(unit(matrix.transformDirection(vector(tangents, 4 * vertex))), moved.tangents, 4 * vertex);
                moved.tangents[4 * vertex + 3] *= isMirrored ? -1 : 1;
            }
        }
        for (int first = 0; isMirrored && first < indices.length; first += 3) {
            moved.indices[first + 1] = indices[first + 2];
            moved.indices[first + 2] = indices[first + 1];
        }
        return moved;
    }

    /** Up, if it has no length. */
    public static Vector3d unit(Vector3d vector) {
        return vector.lengthSquared() > 0 && vector.isFinite() ? vector.normalize() : vector.set(0, 1, 0);
    }

    public static void put(Vector3dc vector, float[] values, int first) {
        for (int axis = 0; axis < 3; axis++) {
            values[first + axis] = (float) vector.get(axis);
        }
    }
}
