package dev.understory.runtime.posing;

import dev.understory.runtime.animation.Limb;
import dev.understory.runtime.animation.ModelPose;
import dev.understory.runtime.cast.Action;
import dev.understory.runtime.cast.Anatomy;
import dev.understory.runtime.cast.GameCharacter;
import dev.understory.runtime.cast.Leg;
import dev.understory.runtime.cast.Mix;
import dev.understory.runtime.cast.Motion;
import dev.understory.runtime.game.Animated;
import dev.understory.runtime.game.Body;
import dev.understory.runtime.game.GameState;
import dev.understory.runtime.game.Riding;
import dev.understory.runtime.land.Land;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Matrix4x3f;
import org.joml.Quaternionf;
import org.joml.Vector3d;
import org.joml.Vector3f;

/** Poses everyone in a state of the game. It keeps nothing, so a scrubbed pose is the one that was played. */
public record CharacterPoses(Land land, GameState state) {
    /** Nobody sees the feet of one who is farther from the player. */
    private static final double PLANTING_METRES = 40;

    /** The player comes first. */
    public List<Posed> all() {
        List<Animated> everyone = Animated.allIn(state, land.characters(), land.entities());
        List<Posed> all = new ArrayList<>(everyone.stream().map(this::onFoot).toList());
        Riding riding = state.riding();
        if (riding != null && state.isMounted()) {
            all.stream()
                    .filter(each -> each.id().equals(riding.horse().id()))
                    .findFirst()
                    .ifPresent(horse -> all.set(0, seated(everyone.get(0), horse)));
        }
        state.life().herds().stream()
                .filter(herd -> herd.kind().flies())
                .forEach(herd -> all.addAll(new FlockPoses(land, herd, state.tick()).all()));
        return all;
    }

    private Posed onFoot(Animated who) {
        GameCharacter character = land.characters().of(who.character());
        Motion motion = who.motionIn(state);
        Mix mix = who.mixIn(state, character);
        ModelPose pose = mix.pose(character);
        Body body = who.body();
        Vector3d position = body.position().add(0, motion.lift(), 0, new Vector3d());
        FootPlanter planter = new FootPlanter(character, pose, position, body.yaw(), land);
        double dead = motion.weightOf(Action.DIE);
        double grounded = 1
                - Stream.of(Action.JUMP, Action.FALL, Action.CLIMB, Action.RIDE)
                        .mapToDouble(motion::weightOf)
                        .sum();
        if (dead > 0) {
            planter.lean(dead);
        } else if (body.position().distance(state.player().position()) < PLANTING_METRES) {
            double sink =
                    0.4 * mix.gestures().crouch() * character.anatomy.hips().in(pose).y;
            planter.plant(Math.max(0, grounded), sink, mix.slips(), character.anatomy.isFourLegged());
        }
        act(character, pose, mix.gestures(), motion.gaze());
        pose.moveAll(new Matrix4x3f().rotationY((float) body.yaw()));
        return new Posed(who.id(), character, mix, pose, position, body.yaw());
    }

    private static void act(GameCharacter character, ModelPose pose, Mix.Gestures gestures, Motion.Gaze gaze) {
        Anatomy anatomy = character.anatomy;
        double lean = gestures.lean() + 0.6 * gestures.crouch();
        if (lean != 0) {
            pose.turn(Math.max(0, anatomy.upperBody()), new Quaternionf().rotationX((float) lean));
        }
        double pitch = 0.06 * gestures.nod() - gaze.pitch() - 0.4 * gestures.crouch();
        if (anatomy.head() >= 0 && (pitch != 0 || gaze.yaw() != 0)) {
            int neck = character.rig().skeleton().boneAbove(anatomy.head());
            float shared = character.rig().skeleton().isWithin(neck, anatomy.upperBody()) ? 0.35f : 0;
            pose.turn(
                    anatomy.head(), new Quaternionf().rotationYXZ((1 - shared) * (float) gaze.yaw(), (float) pitch, 0));
            pose.turn(shared > 0 ? neck : anatomy.head(), new Quaternionf().rotationY(shared * (float) gaze.yaw()));
        }
        if (gestures.topple() > 0) {
            float angle = (float) (gestures.topple() * Math.PI / 2);
            Matrix4x3f raised =
                    new Matrix4x3f().translation(0, (float) (0.08 * character.heightMetres() * gestures.topple()), 0);
            pose.moveAll(anatomy.isFourLegged() ? raised.rotateZ(angle) : raised.rotateX(-angle));
        }
    }

    /** The hips are put in the saddle, and the feet beside the horse whatever its girth. */
    private Posed seated(Animated who, Posed horse) {
        GameCharacter rider = land.characters().of(who.character());
        Motion motion = who.motionIn(state);
        Mix mix = who.mixIn(state, rider);
        ModelPose pose = mix.pose(rider);
        float mounted = (float) motion.weightOf(Action.RIDE);
        Vector3f hips = rider.anatomy.hips().in(pose);
        Anatomy.Barrel back = horse.character().anatomy.back();
        float aside = (float) (back.halfWidth() * horse.character().scale + 0.03 * rider.heightMetres());
        for (Leg leg : rider.anatomy.legs()) {
            Limb limb = leg.limb();
            if (limb != null) {
                float side = Math.signum(pose.position(limb.upper()).x - hips.x);
                float length = limb.length(pose);
                Vector3f stirrup = new Vector3f(hips).add(side * aside, -0.72f * length, 0.16f * length);
                limb.reach(
                        pose,
                        pose.position(limb.end()).lerp(stirrup, mounted),
                        new Vector3f(1.5f * side, 0.5f, 0.9f).mul(300 * mounted));
            }
        }
        double lean = 0.035 * motion.pace();
        act(
                rider,
                pose,
                new Mix.Gestures(0, mix.gestures().lean() + lean, 0, 0),
                new Motion.Gaze(motion.gaze().yaw(), motion.gaze().pitch() + lean));
        Vector3f seat = back.top().in(horse.pose()).add(0, (float) (0.045 * rider.heightMetres()), 0);
        pose.moveAll(new Matrix4x3f()
                .translation(seat.mul(mounted))
                .rotateY((float) horse.yaw())
                .translate(hips.mul(-mounted)));
        return new Posed(who.id(), rider, mix, pose, horse.position(), horse.yaw());
    }
}
