package dev.understory.procedural.scene;

import dev.understory.runtime.animation.Channel;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.Skeleton;
import java.util.List;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A mesh for a file that has only a skeleton and clips, so that it can be looked at as any model. */
public final class BoneShapes {
    private static final int[] FACES = {0, 3, 2, 0, 4, 3, 0, 5, 4, 0, 2, 5, 1, 2, 3, 1, 3, 4, 1, 4, 5, 1, 5, 2};

    private BoneShapes() {}

    /** Adds an octahedron from each joint to each of its children. */
    public static void addTo(SourceScene scene) {
        SourceRig rig = scene.rig;
        if (rig.boneCount() == 0) {
            rig.clips.stream()
                    .flatMap(clip -> clip.channels().stream())
                    .mapToInt(Channel::target)
                    .distinct()
                    .forEach(rig::markAsBone);
        }
        ModelPose rest = rig.restPose();
        Skeleton skeleton = rest.rig().skeleton();
        SourceMaterial material = new SourceMaterial("bones");
        skeleton.bones().filter(joint -> skeleton.boneAbove(joint) >= 0).forEach(joint -> {
            int parent = skeleton.boneAbove(joint);
            Geometry geometry = octahedron(new Vector3d(rest.position(parent)), new Vector3d(rest.position(joint)));
            Rig.Binding binding = new Rig.Binding(parent, rest.matrix(parent).invert(new Matrix4x3f()));
            scene.parts.add(new SourceScene.Part(
                    List.of("bones"),
                    geometry,
                    material,
                    new SourceRig.Deformer(geometry, List.of(binding), SourceRig.Influences.NONE, 0, List.of())));
        });
        scene.warnings.add(
                "it has clips and no mesh, so its bones are shown; name it among a character's 'animations'");
    }

    private static Geometry octahedron(Vector3dc from, Vector3dc to) {
        Vector3d along = to.sub(from, new Vector3d());
        Vector3d unit = Geometry.unit(new Vector3d(along));
        Vector3d aside = new Vector3d()
                .setComponent(new Vector3d(unit).minComponent(), 1)
                .cross(unit)
                .normalize(0.1 * along.length());
        float[] positions = new float[18];
        Geometry.put(from, positions, 0);
        Geometry.put(to, positions, 3);
        for (int corner = 2; corner < 6; corner++) {
            Geometry.put(new Vector3d(from).fma(0.2, along).add(aside), positions, 3 * corner);
            aside = unit.cross(aside, new Vector3d());
        }
        return new Geometry(positions, Geometry.NONE, Geometry.NONE, List.of(), Geometry.NONE, FACES);
    }
}
