package dev.understory.procedural.cook;

import dev.understory.procedural.scene.Geometry;
import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import dev.understory.runtime.asset.Simplifier;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Makes what is solid of a model. Only its vertices' places count. */
final class CollisionMeshes {
    private static final int MOST_TRIANGLES = 1500;
    /** A plant that is lower than this can be walked through. */
    private static final double LOWEST_TREE_METRES = 4;

    private static final double TRUNK_METRES = 1.8;

    private CollisionMeshes() {}

    /** {@code own} are the file's collision meshes, and {@code parts} its finest level. */
    static Mesh of(ImportSettings.Collision wanted, List<Geometry> own, List<Mesh> parts, Box box) {
        Mesh mesh =
                switch (wanted) {
                    case AUTO ->
                        own.isEmpty()
                                ? simplified(parts, box)
                                : Mesh.joined(
                                        own.stream().map(CollisionMeshes::bare).toList());
                    case MESH -> simplified(parts, box);
                    case BOX -> bare(boxOf(box));
                    case NONE -> Mesh.joined(List.of());
                };
        Mesh welded = mesh.vertexCount() == 0 ? mesh : weld(mesh);
        return Simplifier.simplify(
                welded,
                own.isEmpty() ? MOST_TRIANGLES : 4 * MOST_TRIANGLES,
                0.02 * box.size().length());
    }

    private static Mesh weld(Mesh mesh) {
        int[] twins = MeshReducer.twins(mesh);
        return mesh.keeping(
                Arrays.stream(mesh.indices()).map(vertex -> twins[vertex]).toArray());
    }

    private static Mesh simplified(List<Mesh> parts, Box box) {
        Mesh solid = Mesh.joined(parts.stream()
                .filter(part -> !part.hasLeaves())
                .map(part -> new Mesh(part.vertices(), part.indices()))
                .toList());
        if (parts.stream().noneMatch(Mesh::hasLeaves)) {
            return solid;
        }
        int[] corners = solid.indices();
        return solid.keeping(IntStream.range(0, box.size().y < LOWEST_TREE_METRES ? 0 : corners.length / 3)
                .filter(triangle -> IntStream.range(3 * triangle, 3 * triangle + 3)
                        .anyMatch(corner -> solid.position(corners[corner], 1) <= TRUNK_METRES))
                .flatMap(triangle -> Arrays.stream(corners, 3 * triangle, 3 * triangle + 3))
                .toArray());
    }

    private static Mesh bare(Geometry geometry) {
        int[] vertices = new int[Mesh.VERTEX_WORDS * geometry.vertexCount()];
        for (int at = 0; at < geometry.positions().length; at++) {
            vertices[at / 3 * Mesh.VERTEX_WORDS + at % 3] = Float.floatToRawIntBits(geometry.positions()[at]);
        }
        return new Mesh(vertices, geometry.indices());
    }

    private static Geometry boxOf(Box box) {
        float[] positions = new float[24];
        IntStream.range(0, 8).forEach(corner -> Geometry.put(box.corner(corner), positions, 3 * corner));
        int[] corners = {
            0, 2, 1, 1, 2, 3, 4, 5, 6, 5, 7, 6, 0, 1, 4, 1, 5, 4, 2, 6, 3, 3, 6, 7, 0, 4, 2, 2, 4, 6, 1, 3, 5, 3, 7, 5
        };
        return new Geometry(positions, Geometry.NONE, Geometry.NONE, List.of(), Geometry.NONE, corners);
    }
}
