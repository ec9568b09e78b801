package dev.understory.procedural.cook;

import dev.understory.procedural.image.Pixels;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import org.joml.Vector3d;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Removes triangles from the mesh of one material, with meshoptimizer. It minds normals, colours and the seams of textures. */
final class MeshReducer {
    /** Normal, colour and texture coordinates. */
    private static final int ATTRIBUTES = 8;

    private MeshReducer() {}

    /** For each vertex, the first that lies in the same place. */
    static int[] twins(Mesh mesh) {
        int[] twins = new int[mesh.vertexCount()];
        try (NativeArrays arrays = new NativeArrays()) {
            IntBuffer found = arrays.of(twins);
            MeshOptimizer.meshopt_generatePositionRemap(
                    found, positionsOf(mesh, arrays), mesh.vertexCount(), 4L * Mesh.VERTEX_WORDS);
            found.get(twins);
        }
        return twins;
    }

    private static FloatBuffer positionsOf(Mesh mesh, NativeArrays arrays) {
        return MemoryUtil.memByteBuffer(arrays.of(mesh.vertices())).asFloatBuffer();
    }

    /** Until {@code triangles} are left, or the shape would move by more than {@code errorMetres}. Parts that are smaller than that go. */
    static Mesh reduce(Mesh mesh, int triangles, double errorMetres, boolean keepsSeams) {
        if (mesh.triangleCount() <= triangles) {
            return mesh;
        }
        try (NativeArrays arrays = new NativeArrays()) {
            IntBuffer kept = arrays.of(new int[mesh.indices().length]);
            // How far each attribute may stray for the whole of the error: the weights are its inverse.
            float normal = (float) (errorMetres / 0.6);
            float colour = (float) (errorMetres / 0.2);
            float uv = (float) Math.min(errorMetres / 0.002, 1 / Math.max(1e-6, UvSpread.repeatsPerMetre(mesh, 0)));
            int count = (int) MeshOptimizer.meshopt_simplifyWithAttributes(
                    kept,
                    arrays.of(mesh.indices()),
                    positionsOf(mesh, arrays),
                    mesh.vertexCount(),
                    4L * Mesh.VERTEX_WORDS,
                    arrays.of(attributesOf(mesh)),
                    4L * ATTRIBUTES,
                    arrays.of(relative(mesh, normal, normal, normal, colour, colour, colour, uv, uv)),
                    seamsOf(mesh, keepsSeams, arrays),
                    3L * triangles,
                    (float) errorMetres,
                    MeshOptimizer.meshopt_SimplifyErrorAbsolute
                            | MeshOptimizer.meshopt_SimplifyPrune
                            | MeshOptimizer.meshopt_SimplifyPermissive,
                    null);
            int[] corners = new int[count];
            kept.get(corners);
            return mesh.keeping(corners);
        }
    }

    /** The library weighs attributes against a mesh of unit size. */
    private static float[] relative(Mesh mesh, float... metres) {
        Vector3d size = Box.of(mesh).size();
        for (int at = 0; at < metres.length; at++) {
            metres[at] /= (float) Math.max(1e-9, size.get(size.maxComponent()));
        }
        return metres;
    }

    private static float[] attributesOf(Mesh mesh) {
        float[] values = new float[ATTRIBUTES * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            for (int axis = 0; axis < 3; axis++) {
                values[ATTRIBUTES * vertex + axis] =
                        (byte) (mesh.vertices()[Mesh.VERTEX_WORDS * vertex + 3] >> (8 * axis)) / 127f;
                values[ATTRIBUTES * vertex + 3 + axis] =
                        Pixels.channel(mesh.extras()[Mesh.EXTRA_WORDS * vertex + 1], axis) / 255f;
            }
            values[ATTRIBUTES * vertex + 6] = mesh.textureCoordinate(vertex, 0);
            values[ATTRIBUTES * vertex + 7] = mesh.textureCoordinate(vertex, 1);
        }
        return values;
    }

    private static ByteBuffer seamsOf(Mesh mesh, boolean keepsSeams, NativeArrays arrays) {
        ByteBuffer marks = arrays.bytes(mesh.vertexCount());
        int[] twins = keepsSeams ? twins(mesh) : new int[0];
        for (int vertex = 0; vertex < twins.length; vertex++) {
            if (mesh.textureCoordinate(vertex, 0) != mesh.textureCoordinate(twins[vertex], 0)
                    || mesh.textureCoordinate(vertex, 1) != mesh.textureCoordinate(twins[vertex], 1)) {
                marks.put(vertex, (byte) MeshOptimizer.meshopt_SimplifyVertex_Protect);
            }
        }
        return marks;
    }
}
