package dev.understory.runtime.asset;

import dev.understory.runtime.api.Internal;
import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;

/**
 * Indexed triangles, counter-clockwise from the front. shaders/models/vertex.glsl describes a vertex's words.
 *
 * @param extras four more words for each vertex of a model with full materials, as shaders/materials/vertex.glsl describes; otherwise none
 */
public record Mesh(int[] vertices, int[] indices, int[] extras) {
    public static final int VERTEX_WORDS = 8;

    @Internal
    public static final int EXTRA_WORDS = 4;

    private static final int[] NO_EXTRAS = {};

    public Mesh(int[] vertices, int[] indices) {
        this(vertices, indices, NO_EXTRAS);
    }

    /** Some triangles of its vertices, with only the vertices that they use. */
    @Internal
    public Mesh keeping(int[] corners) {
        int[] places = new int[vertexCount()];
        Arrays.fill(places, -1);
        int extraWords = extras.length == 0 ? 0 : EXTRA_WORDS;
        Words kept = new Words();
        Words keptExtras = new Words();
        int[] renumbered = new int[corners.length];
        for (int corner = 0; corner < corners.length; corner++) {
            int vertex = corners[corner];
            if (places[vertex] < 0) {
                places[vertex] = kept.size() / VERTEX_WORDS;
                kept.ints(Arrays.copyOfRange(vertices, vertex * VERTEX_WORDS, (vertex + 1) * VERTEX_WORDS));
                keptExtras.ints(Arrays.copyOfRange(extras, vertex * extraWords, (vertex + 1) * extraWords));
            }
            renumbered[corner] = places[vertex];
        }
        return new Mesh(kept.toArray(), renumbered, keptExtras.toArray());
    }

    /** Several as one. All must have extras, or none. */
    @Internal
    public static Mesh joined(List<Mesh> parts) {
        Words vertices = new Words();
        Words indices = new Words();
        Words extras = new Words();
        for (Mesh part : parts) {
            int first = vertices.size() / VERTEX_WORDS;
            indices.ints(Arrays.stream(part.indices).map(index -> first + index).toArray());
            vertices.ints(part.vertices);
            extras.ints(part.extras);
        }
        return new Mesh(vertices.toArray(), indices.toArray(), extras.toArray());
    }

    public int vertexCount() {
        return vertices.length / VERTEX_WORDS;
    }

    public int bytes() {
        return 4 * (vertices.length + indices.length + extras.length);
    }

    public int triangleCount() {
        return indices.length / 3;
    }

    public boolean hasLeaves() {
        return IntStream.range(0, vertexCount()).anyMatch(this::isLeaf);
    }

    /** Whether any of it keeps the sky and the rain from what lies under it. */
    public boolean hasRoof() {
        return IntStream.range(0, vertexCount()).anyMatch(vertex -> vertices[vertex * VERTEX_WORDS + 7] >>> 24 != 0);
    }

    public Vector3f normal(int vertex) {
        int bytes = vertices[vertex * VERTEX_WORDS + 3];
        return new Vector3f((byte) bytes, (byte) (bytes >> 8), (byte) (bytes >> 16)).normalize();
    }

    public float textureCoordinate(int vertex, int axis) {
        return Float.intBitsToFloat(vertices[vertex * VERTEX_WORDS + 4 + axis]);
    }

    /** An index into the library's textures, or if it has extras into its model's materials. */
    public int texture(int vertex) {
        return vertices[vertex * VERTEX_WORDS + 6] & 0xFFFF;
    }

    /** Whether the texture after its own holds its normals and roughness. */
    public boolean hasSurfaceMap(int vertex) {
        return (vertices[vertex * VERTEX_WORDS + 6] >>> 24 & MeshWriter.Trait.MAPPED.bit) != 0;
    }

    public boolean isLeaf(int vertex) {
        return (vertices[vertex * VERTEX_WORDS + 7] & 0xFF00) != 0;
    }

    public Vector3d position(int vertex) {
        return new Vector3d(position(vertex, 0), position(vertex, 1), position(vertex, 2));
    }

    public boolean isTinted(int vertex) {
        return (vertices[vertex * VERTEX_WORDS + 7] & 0xFF) != 0;
    }

    /** One coordinate of a vertex: axis 0 is x, 1 is y, 2 is z. */
    public float position(int vertex, int axis) {
        return Float.intBitsToFloat(vertices[vertex * VERTEX_WORDS + axis]);
    }
}
