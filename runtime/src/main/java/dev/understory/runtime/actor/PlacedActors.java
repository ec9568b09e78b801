package dev.understory.runtime.actor;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.LocalPose;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.asset.AssetSource;
import dev.understory.runtime.asset.Manifest;
import dev.understory.runtime.cast.Appearance;
import dev.understory.runtime.cast.Cast;
import dev.understory.runtime.cast.ClipFinder;
import dev.understory.runtime.component.Animation;
import dev.understory.runtime.component.Cloth;
import dev.understory.runtime.component.ComponentType;
import dev.understory.runtime.world.Entities;
import dev.understory.runtime.world.Entity;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Matrix4x3f;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** Poses what is placed in the world and moves by itself: props that have clips, and cloth. */
public final class PlacedActors {
    /** A prop is drawn out to this many of its radii, where it is a few pixels wide. */
    private static final double FARTHEST_RADII = 300;

    private static final double CLOTH_METRES = 250;

    private record Prop(Entity entity, String model, double reach, Animation animation) {}

    private record Hanging(Entity entity, Cloth cloth) {}

    private record Key(Entities entities, Actors given, double seconds, List<Vector3dc> feet) {}

    private final Cast cast;
    private final Map<Cloth, Appearance> poles = new HashMap<>();
    private Entities listed = Entities.NONE;
    private List<Prop> props = List.of();
    private List<Hanging> hangings = List.of();
    private @Nullable Key posedFor;
    private Actors posed = Actors.NONE;

    public PlacedActors(AssetSource assets) {
        cast = new Cast(Cast.Stored.USUAL, assets);
    }

    /** Such a prop is no instance of its tile. */
    public static boolean isAnimated(Manifest.ModelEntry model) {
        return model.detail() != null && model.detail().hasClips();
    }

    private void list(Entities entities) {
        Manifest manifest = cast.assets.manifest();
        listed = entities;
        props = entities.all()
                .flatMap(entity -> entity.modelIn(manifest).filter(PlacedActors::isAnimated).stream()
                        .map(model -> new Prop(
                                entity,
                                model.id(),
                                FARTHEST_RADII
                                        * model.extent().sphereRadius()
                                        * entity.pose().scale(),
                                ComponentType.find(entity, Animation.class).orElse(new Animation("", 1)))))
                .sorted(Comparator.comparing(prop -> prop.entity.id()))
                .toList();
        hangings = entities.all()
                .filter(entity -> !entity.attached().isEmpty())
                .sorted(Comparator.comparing(Entity::id))
                .flatMap(entity ->
                        ComponentType.find(entity, Cloth.class).stream().map(cloth -> new Hanging(entity, cloth)))
                .toList();
        poles.keySet().retainAll(hangings.stream().map(Hanging::cloth).collect(Collectors.toSet()));
    }

    /** {@code given}, with those near the eye. It is the same object while nothing changes. */
    public Actors addTo(Actors given, Entities entities, DoubleBinaryOperator ground, Vector3dc eye, double seconds) {
        if (!entities.equals(listed)) {
            list(entities);
        }
        if (props.isEmpty() && hangings.isEmpty()) {
            return given;
        }
        Function<Entity, Vector3dc> foot = entity -> entity.pose().footing().on(ground);
        List<Prop> nearProps = props.stream()
                .filter(prop -> foot.apply(prop.entity).distance(eye) < prop.reach)
                .toList();
        List<Hanging> nearCloth = hangings.stream()
                .filter(each -> foot.apply(each.entity).distance(eye) < CLOTH_METRES)
                .toList();
        List<Vector3dc> feet = Stream.concat(
                        nearProps.stream().map(Prop::entity), nearCloth.stream().map(Hanging::entity))
                .map(foot)
                .toList();
        Key key = new Key(entities, given, nearProps.isEmpty() ? 0 : seconds, feet);
        if (!key.equals(posedFor)) {
            posedFor = key;
            List<Actors> parts = new ArrayList<>(List.of(given));
            nearProps.forEach(prop -> parts.add(
                    poseOf(prop, foot.apply(prop.entity), given.propClips().get(prop.entity.id()), seconds)));
            nearCloth.forEach(each -> parts.add(hang(each, foot.apply(each.entity))));
            posed = Actors.joined(parts);
        }
        return posed;
    }

    private static Matrix4x3f turnOf(Entity entity) {
        return new Matrix4x3f()
                .set(new Matrix3f().set(entity.pose().turn().get(new float[9])))
                .scale((float) entity.pose().scale());
    }

    private Actors poseOf(Prop prop, Vector3dc foot, Actors.@Nullable PropClip told, double seconds) {
        Appearance appearance = cast.appearance(prop.model).orElseThrow();
        Rig rig = appearance.model().rig;
        Clip clip = rig.clip(told == null ? prop.animation.clip() : told.clip())
                .orElseGet(() -> ClipFinder.usualOf(rig.clips()));
        double time = told == null
                ? clip.looped(seconds * prop.animation.speed())
                : told.loops() ? clip.looped(told.seconds()) : told.seconds();
        ModelPose pose = new ModelPose(new LocalPose(rig, clip, time), turnOf(prop.entity));
        return new Actors(
                List.of(Actor.of(appearance, foot, pose, prop.entity.pose().scale())), List.of(), Map.of());
    }

    private Actors hang(Hanging hanging, Vector3dc foot) {
        Cloth cloth = hanging.cloth;
        Matrix4x3f turn = turnOf(hanging.entity);
        float scale = (float) hanging.entity.pose().scale();
        List<ClothPiece.Capsule> inTheWay = cloth.poles() && cloth.shape() == Cloth.Shape.BANNER
                ? List.of(new ClothPiece.Capsule(
                        turn.transformPosition(new Vector3f(0, 0, -0.09f)),
                        turn.transformPosition(new Vector3f(0, (float) cloth.top(), -0.09f)),
                        0.085 * scale))
                : List.of();
        ClothPiece piece = new ClothPiece(
                hanging.entity.id(),
                ClothPiece.Kind.valueOf(cloth.shape().name()),
                foot,
                new Matrix4x3f(turn).translate(0, (float) cloth.top(), 0).scale(1 / scale),
                new Vector3f().set(cloth.width(), cloth.length(), 0).mul(scale),
                cloth.colour(),
                cloth.trim(),
                Math.min(0.03, scale * (cloth.top() - cloth.length())),
                inTheWay);
        if (!cloth.poles()) {
            return new Actors(List.of(), List.of(piece), Map.of());
        }
        Appearance timber = poles.computeIfAbsent(cloth, Poles::of);
        ModelPose pose = new ModelPose(new LocalPose(timber.model().rig, Clip.REST, 0), turn);
        return new Actors(List.of(Actor.of(timber, foot, pose, scale)), List.of(piece), Map.of());
    }
}
