package dev.understory.procedural.cook;

import dev.understory.runtime.asset.Mesh;
import java.util.function.IntFunction;
import org.joml.Vector3d;

/** Measures how finely a mesh uses its textures. */
final class UvSpread {
    private UvSpread() {}

    /** How many times a set of its coordinates repeats in a metre, over all its area. */
    static double repeatsPerMetre(Mesh mesh, int set) {
        return Math.sqrt(area(mesh, vertex -> uvOf(mesh, set, vertex)) / (area(mesh) + 1e-30));
    }

    static double area(Mesh mesh) {
        return area(mesh, mesh::position);
    }

    private static double area(Mesh mesh, IntFunction<Vector3d> places) {
        double area = 0;
        int[] corners = mesh.indices();
        for (int first = 0; first < corners.length; first += 3) {
            Vector3d origin = places.apply(corners[first]);
            area += places.apply(corners[first + 1])
                            .sub(origin)
                            .cross(places.apply(corners[first + 2]).sub(origin))
                            .length()
                    / 2;
        }
        return area;
    }

    static Vector3d uvOf(Mesh mesh, int set, int vertex) {
        return set == 0
                ? new Vector3d(mesh.textureCoordinate(vertex, 0), mesh.textureCoordinate(vertex, 1), 0)
                : new Vector3d(
                        Float.intBitsToFloat(mesh.extras()[Mesh.EXTRA_WORDS * vertex + 2]),
                        Float.intBitsToFloat(mesh.extras()[Mesh.EXTRA_WORDS * vertex + 3]),
                        0);
    }
}
