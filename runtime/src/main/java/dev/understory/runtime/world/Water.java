package dev.understory.runtime.world;

/**
 * The surface of a river or a lake, as triangles. shaders/water/inland.vert describes a vertex's words.
 *
 * @param bounds vertices are measured from its north-west corner
 */
public record Water(WorldRect bounds, HeightRange levels, int[] vertices, int[] indices) {
    public static final int VERTEX_WORDS = 12;
}
