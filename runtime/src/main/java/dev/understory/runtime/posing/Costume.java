package dev.understory.runtime.posing;

import dev.understory.runtime.actor.Actor;
import dev.understory.runtime.actor.Actors;
import dev.understory.runtime.actor.ClothPiece;
import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.LocalPose;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.asset.MeshWriter;
import dev.understory.runtime.cast.Anatomy;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.CharacterSpec;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.render.Figure;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.joml.Matrix4d;
import org.joml.Matrix4x3f;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** What is drawn of a posed character: its body, its cloak, and what it carries. */
public record Costume(Cast cast, Posed posed) {
    /** A cloak's border is its colour, darkened by this. */
    private static final double HEM = 0.72;

    public Actors actors() {
        GameCharacter character = posed.character();
        List<Actor> actors =
                new ArrayList<>(List.of(Actor.of(character.appearance, posed.position(), posed.pose(), character.scale)
                        .dressed(character.hidden, character.spec.furMetres())));
        for (CharacterSpec.Attachment attachment : character.spec.attachments()) {
            cast.appearance(attachment.model())
                    .ifPresent(model -> placementOf(attachment)
                            .ifPresent(placement -> actors.add(Actor.of(
                                    model,
                                    posed.position(),
                                    new ModelPose(new LocalPose(model.model().rig, Clip.REST, 0), placement),
                                    attachment.scale()))));
        }
        return new Actors(
                actors,
                Stream.ofNullable(character.spec.cloak()).map(this::cloak).toList(),
                Map.of());
    }

    /** The attachments that are built-in models, which have no full materials. */
    public List<Figure> figures() {
        List<Figure> figures = new ArrayList<>();
        for (CharacterSpec.Attachment attachment : posed.character().spec.attachments()) {
            int model = cast.assets.manifest().indexOf(attachment.model());
            if (model >= 0 && cast.assets.manifest().models().get(model).detail() == null) {
                placementOf(attachment)
                        .ifPresent(placement -> figures.add(new Figure(
                                new MeshWriter()
                                        .add(
                                                cast.assets
                                                        .manifest()
                                                        .models()
                                                        .get(model)
                                                        .coarse(),
                                                new Matrix4d().set(placement),
                                                0)
                                        .build(),
                                posed.position())));
            }
        }
        return figures;
    }

    /** Empty if there is no such joint. A joint's own scale is its file's affair, so it is left out. */
    private Optional<Matrix4x3f> placementOf(CharacterSpec.Attachment attachment) {
        int joint = posed.character().rig().skeleton().indexOf(attachment.joint());
        Vector3f angles = new Vector3f().set(attachment.pitchYawRollDegrees()).mul((float) Math.toRadians(1));
        return joint < 0
                ? Optional.empty()
                : Optional.of(posed.pose()
                        .matrix(joint)
                        .normalize3x3(new Matrix4x3f())
                        .setTranslation(posed.pose().position(joint))
                        .translate(new Vector3f().set(attachment.offset()))
                        .rotateYXZ(angles.y, angles.x, angles.z)
                        .scale((float) attachment.scale()));
    }

    private ClothPiece cloak(CharacterSpec.Cloak cloak) {
        GameCharacter character = posed.character();
        Anatomy anatomy = character.anatomy;
        ModelPose pose = posed.pose();
        Anatomy.Barrel shoulders = anatomy.shoulders();
        Vector3f neck = shoulders.top().in(pose);
        Vector3f hips = anatomy.hips().in(pose);
        Vector3f up = neck.sub(hips, new Vector3f()).normalize();
        Vector3f left = new Vector3f(1, 0, 0).rotateY((float) posed.yaw());
        left.fma(-left.dot(up), up).normalize();
        float halfWidth = (float) (character.scale * shoulders.halfWidth());
        float halfDepth = (float) (character.scale * shoulders.halfDepth());
        List<ClothPiece.Capsule> capsules = new ArrayList<>();
        // Two side by side, since a back is wider than it is deep.
        for (int side : new int[] {1, -1}) {
            float aside = side * Math.max(0, halfWidth - 1.1f * halfDepth);
            capsules.add(new ClothPiece.Capsule(
                    new Vector3f(neck).fma(-1.3f * halfDepth, up).fma(aside, left),
                    new Vector3f(hips).fma(0.6f * aside, left).fma(-0.5f * halfDepth, up),
                    1.35 * halfDepth));
        }
        anatomy.legs().stream()
                .flatMap(leg -> Stream.ofNullable(leg.limb()))
                .limit(2)
                .forEach(limb -> {
                    capsules.add(new ClothPiece.Capsule(
                            pose.position(limb.upper()), pose.position(limb.lower()), 1.6 * halfDepth));
                    capsules.add(new ClothPiece.Capsule(
                            pose.position(limb.lower()), pose.position(limb.end()), 0.8 * halfDepth));
                });
        Matrix4x3f frame = new Matrix4x3f().set(left, up, left.cross(up, new Vector3f()), neck);
        // A rider's lies on the horse's back.
        double floor = hips.y > 0.75 * character.heightMetres() ? hips.y : 0.03;
        return new ClothPiece(
                "cloak of " + posed.id(),
                ClothPiece.Kind.CLOAK,
                posed.position(),
                frame,
                new Vector3f(halfWidth, (float) cloak.lengthMetres(), halfDepth),
                cloak.colour(),
                cloak.colour().mul(HEM, new Vector3d()),
                floor,
                List.copyOf(capsules));
    }
}
