package dev.understory.runtime.animation;

import dev.understory.runtime.asset.Box;
import dev.understory.runtime.asset.Mesh;
import java.util.ArrayList;
import java.util.List;
import org.joml.Matrix4f;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** A model that can be posed. Its materials are apart from it, so that variants share it. Two are equal only if they are one. */
public final class SkinnedModel {
    /** One mesh of its file, which can be hidden. {@code joint} is the one that it hangs from; -1 if it is skinned. */
    public record Part(String name, int joint) {}

    /** Some triangles of a level, of one part and one material. */
    public record Run(int part, int material, int firstIndex, int indices) {}

    /** A level of detail. It takes over at a distance in the model's radii, at 720 rows. */
    public record Level(double fromRadii, Mesh mesh, List<Run> runs) {}

    public final Rig rig;
    public final List<Part> parts;
    public final List<Level> levels;
    public final Deformations deformations;

    /** Of its rest pose. */
    public final Box box;

    public SkinnedModel(Rig rig, List<Part> parts, List<Level> levels, Deformations deformations) {
        this.rig = rig;
        this.parts = List.copyOf(parts);
        this.levels = List.copyOf(levels);
        this.deformations = deformations;
        Vector3d least = new Vector3d(Double.POSITIVE_INFINITY);
        Vector3d most = new Vector3d(Double.NEGATIVE_INFINITY);
        for (Vector3f position : deformations.positions(levels.get(0).mesh, ModelPose.of(rig, Clip.REST, 0))) {
            least.min(new Vector3d(position));
            most.max(new Vector3d(position));
        }
        box = new Box(least, most);
    }

    /** A mesh with full materials, as a model with one joint. */
    public static SkinnedModel rigid(Mesh mesh) {
        int[] vertices = mesh.vertices().clone();
        for (int at = Mesh.VERTEX_WORDS - 1; at < vertices.length; at += Mesh.VERTEX_WORDS) {
            vertices[at] = 0;
        }
        List<Run> runs = new ArrayList<>();
        int[] corners = mesh.indices();
        int first = 0;
        for (int next = 3; next <= corners.length; next += 3) {
            if (next == corners.length || mesh.texture(corners[next]) != mesh.texture(corners[first])) {
                runs.add(new Run(0, mesh.texture(corners[first]), first, next - first));
                first = next;
            }
        }
        Skeleton skeleton =
                new Skeleton(List.of(new Skeleton.Joint("root", -1, Skeleton.transformOf(new Matrix4f()), false)));
        return new SkinnedModel(
                new Rig(
                        skeleton,
                        new Matrix4x3f(),
                        List.of(new Rig.Binding(0, new Matrix4x3f())),
                        List.of(),
                        List.of()),
                List.of(new Part("", 0)),
                List.of(new Level(0, new Mesh(vertices, corners, mesh.extras()), runs)),
                Deformations.RIGID);
    }

    public long bytes() {
        return levels.stream().mapToLong(level -> level.mesh.bytes()).sum()
                + 4L * (deformations.entries().length + deformations.shifts().length);
    }
}
