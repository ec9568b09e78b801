package dev.understory.runtime.posing;

import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Skeleton;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Mix;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A character in a pose that lies along the world's axes, about {@code position}. */
public record Posed(String id, GameCharacter character, Mix mix, ModelPose pose, Vector3dc position, double yaw) {
    /** With nothing fitted to the ground. */
    public static Posed of(String id, GameCharacter character, Mix mix, Vector3dc position, double yaw) {
        ModelPose pose = mix.pose(character);
        pose.moveAll(new Matrix4x3f().rotationY((float) yaw));
        return new Posed(id, character, mix, pose, position, yaw);
    }

    /** Where each bone is in the world, in the skeleton's order. With no bones, each node. */
    public Map<String, Vector3dc> joints() {
        Skeleton skeleton = character.rig().skeleton();
        Map<String, Vector3dc> places = new LinkedHashMap<>();
        (skeleton.bones().findAny().isPresent() ? skeleton.bones() : IntStream.range(0, skeleton.size()))
                .forEach(joint -> places.put(skeleton.name(joint), new Vector3d(pose.position(joint)).add(position)));
        return places;
    }

    /** Where each sole is in the world. */
    public List<Vector3dc> soles() {
        return character.anatomy.legs().stream()
                .<Vector3dc>map(leg -> new Vector3d(leg.soleIn(pose)).add(position))
                .toList();
    }
}
