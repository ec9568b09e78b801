package dev.understory.runtime.asset;

import dev.understory.runtime.gpu.Words;
import java.util.Arrays;
import java.util.Set;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Gathers vertices and triangles into a {@link Mesh}. */
public final class MeshWriter {
    private final Words vertices = new Words();
    private final Words indices = new Words();

    /**
     * How a surface looks; shaders/models/vertex.glsl describes the parts.
     *
     * @param smoothness 0 to 1
     */
    public record Finish(
            int texture, boolean isTinted, boolean isLeaf, boolean isRoof, double smoothness, Set<Trait> traits) {
        public static Finish matt(int texture) {
            return new Finish(texture, false, false, false, 0, Set.of());
        }
    }

    /** What imported materials can have. With neither of the two about sides, both show and are lit as the front is. */
    public enum Trait {
        /** The texture after its own holds its normals and roughness, and an alpha under 0.8 where it may be metal. */
        MAPPED(1),
        ONE_SIDED(2),
        TWO_SIDED(4),
        METAL(8);

        final int bit;

        Trait(int bit) {
            this.bit = bit;
        }
    }

    public int vertexCount() {
        return vertices.size() / Mesh.VERTEX_WORDS;
    }

    /** Returns its index. {@code sky} is the share of the sky that it sees, and {@code shade} multiplies its colour. */
    public int vertex(
            Vector3dc position, Vector3dc normal, double sky, double u, double v, Finish finish, double shade) {
        vertices.floats(position.x(), position.y(), position.z())
                .ints(packNormal(normal) | signed(sky) << 24)
                .floats(u, v)
                .ints(
                        finish.texture
                                | (int) (finish.smoothness * 255) << 16
                                | finish.traits.stream()
                                                .mapToInt(trait -> trait.bit)
                                                .sum()
                                        << 24,
                        (finish.isTinted ? 255 : 0)
                                | (finish.isLeaf ? 255 << 8 : 0)
                                | (int) (shade * 255) << 16
                                | (finish.isRoof ? 255 << 24 : 0));
        return vertexCount() - 1;
    }

    private static int packNormal(Vector3dc normal) {
        Vector3d unit = normal.lengthSquared() > 0 ? normal.normalize(new Vector3d()) : new Vector3d(0, 1, 0);
        return signed(unit.x) | signed(unit.y) << 8 | signed(unit.z) << 16;
    }

    private static int signed(double value) {
        return (int) Math.round(Math.max(-1, Math.min(1, value)) * 127) & 255;
    }

    public void triangle(int a, int b, int c) {
        indices.ints(a, b, c);
    }

    /** Joins the last {@code columns * rows} vertices into quads. */
    public void sheet(int columns, int rows) {
        int first = vertexCount() - columns * rows;
        for (int row = 0; row < rows - 1; row++) {
            for (int column = 0; column < columns - 1; column++) {
                int corner = first + row * columns + column;
                indices.ints(corner, corner + 1, corner + columns, corner + 1, corner + columns + 1, corner + columns);
            }
        }
    }

    /** Adds a whole mesh, moved, and with {@code firstTexture} added to its textures' indices. */
    public MeshWriter add(Mesh mesh, Matrix4dc transform, int firstTexture) {
        int first = vertexCount();
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            int at = vertex * Mesh.VERTEX_WORDS;
            int[] words = mesh.vertices();
            Vector3d position = transform.transformPosition(mesh.position(vertex));
            vertices.floats(position.x, position.y, position.z)
                    .ints(packNormal(transform.transformDirection(new Vector3d(mesh.normal(vertex))))
                            | (words[at + 3] & 0xFF000000))
                    .ints(words[at + 4], words[at + 5], words[at + 6] + firstTexture, words[at + 7]);
        }
        Arrays.stream(mesh.indices()).forEach(index -> indices.ints(first + index));
        return this;
    }

    public Mesh build() {
        return new Mesh(vertices.toArray(), indices.toArray());
    }
}
