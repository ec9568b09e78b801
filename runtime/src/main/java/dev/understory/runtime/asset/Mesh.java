package dev.understory.runtime.asset;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Indexed triangles, counter-clockwise from the front. shaders/models/vertex.glsl describes a vertex's words. */
public record Mesh(int[] vertices, int[] indices) {
    public static final int VERTEX_WORDS = 8;

    public int vertexCount() {
        return vertices.length / VERTEX_WORDS;
    }

    public int bytes() {
        return 4 * (vertices.length + indices.length);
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

    /** An index into the library's textures. */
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
