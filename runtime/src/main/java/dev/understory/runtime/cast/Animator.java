package dev.understory.runtime.cast;

import dev.understory.runtime.animation.Clip;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;

/** Works out a character's {@link Mix} from its {@link Motion}. It keeps nothing, so the same state always gives the same pose. */
public final class Animator {
    /** However long its clip is, a blow or a flinch takes at most this. */
    private static final double LONGEST_BLOW_SECONDS = 0.7;

    private static final double TOPPLE_SECONDS = 0.6;

    /**
     * The clock, in ticks.
     *
     * @param offset differs from one body to the next, so that a crowd does not breathe as one
     */
    public record Clock(double now, double perSecond, double offset, long swungAt, long hurtAt) {
        double secondsSince(long tick) {
            return Math.max(0, (now - (double) tick) / perSecond);
        }
    }

    private final GameCharacter character;
    private final Motion motion;
    private final Clock clock;
    private final List<Mix.Layer> base = new ArrayList<>();
    private final List<Mix.Layer> overlays = new ArrayList<>();
    private final double[] slips;
    private double stillness;
    private double crouch;
    private double lean;
    private double topple;

    private Animator(GameCharacter character, Motion motion, Clock clock) {
        this.character = character;
        this.motion = motion;
        this.clock = clock;
        slips = new double[character.anatomy.legs().size()];
    }

    public static Mix mix(GameCharacter character, Motion motion, Clock clock) {
        return new Animator(character, motion, clock).mix();
    }

    private Mix mix() {
        motion.fades().forEach(this::add);
        double alive = 1 - motion.weightOf(Action.DIE);
        if (character.has(Action.TALK) && motion.talking() > 0) {
            overlays.add(looping(character.clip(Action.TALK), alive * motion.talking()));
        }
        addBlow(Action.ATTACK, clock.secondsSince(clock.swungAt), alive, 0.35);
        addBlow(Action.HIT, clock.secondsSince(clock.hurtAt), alive, -0.3);
        double nod = character.has(Action.TALK) ? 0 : motion.talking() * StrictMath.sin(7 * clock.secondsSince(0));
        base.removeIf(layer -> layer.weight() <= 0);
        return new Mix(
                List.copyOf(base),
                List.copyOf(overlays),
                stillness,
                new Mix.Gestures(crouch, lean, topple, nod),
                slips);
    }

    private void add(Motion.Fade fade) {
        double age = clock.secondsSince(fade.since());
        Clip chosen = fade.clip().isEmpty()
                ? null
                : character.clipOrAction(fade.clip()).orElse(null);
        if (chosen != null) {
            base.add(new Mix.Layer(chosen, fade.loops() ? chosen.looped(age) : age, fade.weight()));
            return;
        }
        Action action = fade.action();
        Clip clip = character.clip(action);
        switch (action) {
            case JUMP, FALL -> base.add(inAir(action, age, fade.weight()));
            case CLIMB -> base.add(new Mix.Layer(clip, motion.phase() * clip.seconds(), fade.weight()));
            case DIE -> {
                base.add(new Mix.Layer(clip, character.has(action) ? age : 0, fade.weight()));
                topple += character.has(action) ? 0 : fade.weight() * Math.pow(Math.min(1, age / TOPPLE_SECONDS), 2);
            }
            case RIDE, GRAZE -> base.add(looping(clip, fade.weight()));
            case IDLE, WALK, JOG, RUN, CROUCH, ATTACK, HIT, TALK -> addOnFoot(action == Action.CROUCH, fade.weight());
        }
    }

    /** A clip of a whole jump has its own crouch and its own rise, which the game has done already, so it is held early in its flight. */
    private Mix.Layer inAir(Action action, double age, double weight) {
        Clip clip = character.clip(action);
        if (action == Action.FALL && character.has(action)) {
            return new Mix.Layer(clip, clip.looped(age), weight);
        }
        boolean hasOwn = character.has(Action.JUMP);
        double from = hasOwn ? (character.has(Action.FALL) ? 0.5 : 0.25) : 0.4;
        double to = hasOwn ? (character.has(Action.FALL) || clip.seconds() < 0.5 ? 1 : 0.45) : 0.45;
        return new Mix.Layer(
                clip,
                clip.seconds() * (from + (to - from) * Math.min(1, action == Action.FALL ? 1 : age / 0.3)),
                weight);
    }

    private void addOnFoot(boolean crouches, double weight) {
        double still = 1;
        for (Locomotion.Share share : new Locomotion(character).at(motion.pace(), crouches)) {
            Gait gait = share.gait();
            double seconds = gait.secondsAt(motion.phase());
            Vector3f shift = gait.drift.mul((float) (-seconds / Math.max(1e-6, gait.clip.seconds())), new Vector3f());
            base.add(new Mix.Layer(gait.clip, seconds, weight * share.weight(), shift));
            still -= share.weight();
            for (int leg = 0; leg < slips.length; leg++) {
                slips[leg] += weight * share.weight() * character.scale * gait.slipAt(leg, motion.phase());
            }
        }
        // A crouch is a walk or a squat, and bending does for the other.
        boolean hasSquat = character.has(Action.CROUCH) && character.gait(Action.CROUCH).length == 0;
        boolean hasSneak = character.has(Action.CROUCH) && !hasSquat;
        base.add(looping(character.clip(crouches && hasSquat ? Action.CROUCH : Action.IDLE), weight * still));
        crouch += crouches ? weight * ((hasSquat ? 0 : still) + (hasSneak ? 0 : 1 - still)) : 0;
        stillness += crouches ? 0 : weight * still;
    }

    private Mix.Layer looping(Clip clip, double weight) {
        return new Mix.Layer(clip, clip.looped(clock.secondsSince(0) + clock.offset), weight);
    }

    private void addBlow(Action action, double age, double alive, double leaning) {
        Clip clip = character.clip(action);
        double seconds = character.has(action) ? Math.max(0.1, Math.min(LONGEST_BLOW_SECONDS, clip.seconds())) : 0.4;
        double share = age / seconds;
        if (share >= 1) {
            return;
        }
        double weight = alive * Math.min(1, Math.min(8 * share + 0.2, 5 * (1 - share)));
        if (character.has(action)) {
            overlays.add(new Mix.Layer(clip, share * clip.seconds(), weight));
        } else {
            lean += alive * leaning * 4 * share * (1 - share);
        }
    }
}
