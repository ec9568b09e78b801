package dev.understory.runtime.asset;

import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The smallest upright box that holds a mesh. */
public record Box(Vector3dc least, Vector3dc most) {
    public static Box of(Mesh mesh) {
        Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            least.min(mesh.position(vertex));
            most.max(mesh.position(vertex));
        }
        return new Box(least, most);
    }

    /** Each of the three lowest bits of {@code index} chooses the far side of one axis. */
    public Vector3d corner(int index) {
        return new Vector3d(
                ((index & 1) == 0 ? least : most).x(),
                ((index & 2) == 0 ? least : most).y(),
                ((index & 4) == 0 ? least : most).z());
    }

    public Vector3d size() {
        return most.sub(least, new Vector3d());
    }

    /** How far any of it lies from the origin. */
    public double reach() {
        return new Vector3d(least).absolute().max(new Vector3d(most).absolute()).length();
    }
}
