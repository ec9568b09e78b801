package dev.understory.runtime.asset;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.Stream;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.util.meshoptimizer.MeshOptimizer;

/** Makes coarser meshes, with meshoptimizer. */
public final class Simplifier {
    private Simplifier() {}

    /** Removes triangles, and loose parts, until {@code triangles} are left or the shape would move by more than {@code errorMetres}. */
    public static Mesh simplify(Mesh mesh, int triangles, double errorMetres) {
        int options = MeshOptimizer.meshopt_SimplifyErrorAbsolute | MeshOptimizer.meshopt_SimplifyPrune;
        Mesh careful = simplify(mesh, triangles, errorMetres, options);
        // Flat shading makes every edge a seam, and then nothing can go unless seams may.
        return careful.triangleCount() <= 2 * triangles
                ? careful
                : simplify(careful, triangles, errorMetres, options | MeshOptimizer.meshopt_SimplifyPermissive);
    }

    private static Mesh simplify(Mesh mesh, int triangles, double errorMetres, int options) {
        if (mesh.triangleCount() <= triangles) {
            return mesh;
        }
        IntBuffer source = MemoryUtil.memAllocInt(mesh.indices().length)
                .put(mesh.indices())
                .flip();
        IntBuffer target = MemoryUtil.memAllocInt(mesh.indices().length);
        IntBuffer words = MemoryUtil.memAllocInt(mesh.vertices().length)
                .put(mesh.vertices())
                .flip();
        try {
            FloatBuffer positions = MemoryUtil.memFloatBuffer(MemoryUtil.memAddress(words), words.remaining());
            int[] kept = new int
                    [(int) MeshOptimizer.meshopt_simplify(
                            target,
                            source,
                            positions,
                            mesh.vertexCount(),
                            4L * Mesh.VERTEX_WORDS,
                            3L * triangles,
                            (float) errorMetres,
                            options,
                            null)];
            target.get(0, kept);
            return kept.length == 0 ? mesh : keeping(mesh, kept);
        } finally {
            Stream.of(source, target, words).forEach(MemoryUtil::memFree);
        }
    }

    private static Mesh keeping(Mesh mesh, int[] indices) {
        int[] used = Arrays.stream(indices).distinct().sorted().toArray();
        int[] vertices = Arrays.stream(used)
                .flatMap(vertex ->
                        Arrays.stream(mesh.vertices(), vertex * Mesh.VERTEX_WORDS, (vertex + 1) * Mesh.VERTEX_WORDS))
                .toArray();
        return new Mesh(
                vertices,
                Arrays.stream(indices)
                        .map(vertex -> Arrays.binarySearch(used, vertex))
                        .toArray());
    }
}
