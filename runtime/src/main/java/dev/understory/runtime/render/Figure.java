package dev.understory.runtime.render;

import dev.understory.runtime.asset.Mesh;
import org.joml.Vector3dc;

/** A dynamic mesh. A mesh that is drawn for one frame, upright, at a place in the world. Its textures are those of the world's models. */
public record Figure(Mesh mesh, Vector3dc position, double shadowMetres) {
    /** One with no shadow. Otherwise that is cast by an upright body of that height. */
    public Figure(Mesh mesh, Vector3dc position) {
        this(mesh, position, 0);
    }
}
