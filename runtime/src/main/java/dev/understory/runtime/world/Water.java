package dev.understory.runtime.world;

import org.joml.Vector3d;

/**
 * The surface of a river or a lake, as triangles. shaders/water/inland.vert describes a vertex's words.
 *
 * @param bounds vertices are measured from its north-west corner
 */
public record Water(WorldRect bounds, HeightRange levels, int[] vertices, int[] indices) {
    public static final int VERTEX_WORDS = 12;

    /** Where the vertex at a place in the list of indices lies in the world. */
    public Vector3d corner(int place) {
        int at = indices[place] * VERTEX_WORDS;
        return new Vector3d(
                bounds.minX() + Float.intBitsToFloat(vertices[at]),
                Float.intBitsToFloat(vertices[at + 2]),
                bounds.minZ() + Float.intBitsToFloat(vertices[at + 1]));
    }
}
