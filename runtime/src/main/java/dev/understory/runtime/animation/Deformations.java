package dev.understory.runtime.animation;

import dev.understory.runtime.asset.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix4x3f;
import org.joml.Vector3f;

/**
 * How a model's vertices follow its joints and morph targets. A vertex's last word is its index here, and those that move alike
 * share an entry. shaders/actors/skin.glsl reads both tables.
 *
 * @param entries four words each: four bindings of 16 bits, their weights as bytes, the strongest first, and the first shift above a byte for their count
 * @param shifts four words each: how far a morph target moves the vertex, and then three bytes for its normal under one for the target's place
 *     among those of its mesh. The first of a vertex holds only the index of that mesh's first target.
 */
public record Deformations(int[] entries, int[] shifts) {
    public static final int WORDS = 4;
    public static final int INFLUENCES = 4;

    /** For a mesh whose vertices all follow the first binding. */
    public static final Deformations RIGID = new Deformations(new int[] {0, 0, 255, 0}, new int[0]);

    private static int entryOf(Mesh mesh, int vertex) {
        return WORDS * mesh.vertices()[Mesh.VERTEX_WORDS * (vertex + 1) - 1];
    }

    public int binding(Mesh mesh, int vertex, int influence) {
        return entries[entryOf(mesh, vertex) + influence / 2] >>> (16 * (influence % 2)) & 0xFFFF;
    }

    public float weight(Mesh mesh, int vertex, int influence) {
        return (entries[entryOf(mesh, vertex) + 2] >>> (8 * influence) & 255) / 255f;
    }

    /** Where the joints put each vertex. It is for measuring a model once; the GPU does this for what is drawn. */
    public List<Vector3f> positions(Mesh mesh, ModelPose pose) {
        List<Matrix4x3f> matrices = IntStream.range(0, pose.rig().bindings().size())
                .mapToObj(pose::skinning)
                .toList();
        List<Vector3f> positions = new ArrayList<>();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            Vector3f sum = new Vector3f();
            for (int influence = 0; influence < INFLUENCES; influence++) {
                Vector3f moved = matrices.get(binding(mesh, vertex, influence))
                        .transformPosition(new Vector3f().set(mesh.position(vertex)));
                sum.fma(weight(mesh, vertex, influence), moved);
            }
            positions.add(sum);
        }
        return positions;
    }
}
