package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Rig;
import java.util.List;
import org.joml.Vector3f;

/** The clips of a person. */
record HumanClips(Rig rig, Outfit.Build build) {
    private static final int[] SIDES = {1, -1};

    /**
     * How the body goes with a stride.
     *
     * @param sinkMetres how far the hips are lowered; {@code bounceMetres} is below 0 where they are highest over a planted foot
     * @param elbow how far the arms are bent, in radians as are {@code lean} and {@code armSwing}
     */
    private record Carriage(double sinkMetres, double bounceMetres, double lean, double armSwing, double elbow) {}

    List<Clip> all() {
        return List.of(
                Poser.record(rig, "idle", 4, this::idle),
                gait("walk", new Stride(1.42, 1.02, 0.58, 0.075), new Carriage(0.034, -0.02, 0.04, 0.36, 0.3)),
                gait("fast_walk", new Stride(2.15, 0.72, 0.37, 0.17), new Carriage(0.05, 0.026, 0.12, 0.5, 1.1)),
                gait("run", new Stride(4, 0.62, 0.22, 0.36), new Carriage(0.06, 0.04, 0.27, 0.85, 1.45)),
                gait("crouch_walk", new Stride(1.25, 0.86, 0.6, 0.08), new Carriage(0.36, -0.008, 0.75, 0.2, 1.1)),
                Poser.record(rig, "jump", 0.5, (poser, share) -> inAir(poser, share, 0)),
                Poser.record(rig, "fall", 0.9, (poser, share) -> inAir(poser, 1, Poser.sin(share))),
                Poser.record(rig, "climb", 1, this::climb),
                Poser.record(rig, "attack", 0.5, this::attack),
                Poser.record(rig, "hit", 0.4, this::hit),
                Poser.record(rig, "die", 1, this::die),
                Poser.record(rig, "talk", 3.6, this::talk),
                Poser.record(rig, "ride", 2.4, this::ride),
                Poser.record(rig, "wave", 1.8, this::wave),
                Poser.record(rig, "bow", 2, this::bow));
    }

    private static void plant(Poser poser, int side, double lift, double ahead, double pitch) {
        String foot = HumanShape.sided("foot#", side);
        poser.reach(
                        foot,
                        new Vector3f().set(side * HumanShape.HIP_ASIDE, HumanShape.ANKLE + lift, ahead - 0.01),
                        new Vector3f(0.1f * side, 0.2f, 1))
                .level(foot, pitch);
    }

    private static void stand(Poser poser) {
        plant(poser, 1, 0, 0.04, 0);
        plant(poser, -1, 0, -0.03, 0);
    }

    /** A swing above 0 is forwards. */
    private void arm(Poser poser, int side, double swing, double out, double elbow) {
        poser.pitch(HumanShape.sided("forearm#", side), -elbow)
                .turn(
                        HumanShape.sided("arm#", side),
                        -swing,
                        0,
                        side * (out + 0.3 * Math.max(0, build.waist() - build.shoulders())));
    }

    private void idle(Poser poser, double share) {
        arm(poser, 1, 0.02 * Poser.sin(2 * share), 0, 0.2);
        arm(poser, -1, 0.02 * Poser.sin(2 * share + 0.1), 0.02, 0.16);
        poser.turn("head", 0.02 * Poser.sin(2 * share), 0.1 * Poser.sin(share), 0)
                .turn("chest", 0.015 * Poser.sin(2 * share), 0, 0.02 * Poser.sin(share))
                .shift("hips", 0.012 * Poser.sin(share), -0.008, 0);
        stand(poser);
    }

    private Clip gait(String name, Stride stride, Carriage carriage) {
        return Poser.record(rig, name, stride.seconds(), (poser, phase) -> {
            double twist = 0.22 * carriage.armSwing * Poser.cos(phase);
            for (int side : SIDES) {
                double swing = -side * Poser.cos(phase + 0.03);
                arm(
                        poser,
                        side,
                        carriage.armSwing * swing + 0.5 * carriage.lean - 0.25 * carriage.elbow,
                        0.05,
                        carriage.elbow * (1 + 0.2 * swing));
            }
            poser.turn("head", -0.7 * carriage.lean, -twist, 0)
                    .turn("chest", 0.25 * carriage.lean, twist, 0)
                    .turn("spine", 0.3 * carriage.lean, twist, 0)
                    .turn("hips", 0.45 * carriage.lean, -twist, 0)
                    .shift(
                            "hips",
                            0.014 * Poser.sin(phase),
                            -carriage.sinkMetres - carriage.bounceMetres * Poser.cos(2 * phase - stride.duty()),
                            -0.3 * Math.max(0, carriage.sinkMetres - 0.1));
            for (int side : SIDES) {
                step(poser, side, stride, phase + (side > 0 ? 0 : 0.5));
            }
        });
    }

    /** The heel comes down first, and the foot rolls off its toes. */
    private static void step(Poser poser, int side, Stride stride, double phase) {
        double swing = stride.swing(phase);
        double stance = stride.stance(phase);
        double heelUp = (0.45 + stride.liftMetres()) * Poser.ease(stance, 0.6, 1) * (1 - Poser.ease(swing, 0.3, 0.85));
        double toesUp = 0.2 * (swing > 0 ? Poser.ease(swing, 0.7, 1) : 1 - Poser.ease(stance, 0, 0.2));
        // It turns about the ball of the foot, which lies 0.13 m ahead of the ankle.
        double rise = 0.13 * StrictMath.sin(heelUp) + HumanShape.ANKLE * (StrictMath.cos(heelUp) - 1) + 0.05 * toesUp;
        double forwards = 0.13 * (1 - StrictMath.cos(heelUp)) + HumanShape.ANKLE * StrictMath.sin(heelUp - toesUp);
        plant(poser, side, stride.lift(phase) + rise, stride.ahead(phase) + forwards - 0.05, heelUp - toesUp);
    }

    private void inAir(Poser poser, double tuck, double flail) {
        for (int side : SIDES) {
            arm(poser, side, 0.3 - 0.4 * side * tuck, 0.55 * tuck + 0.1 * side * flail, 0.7);
        }
        poser.pitch("spine", 0.15 * tuck);
        plant(poser, 1, 0.26 * tuck + 0.03 * flail, 0.2 * tuck, 0.3);
        plant(poser, -1, 0.16 * tuck - 0.03 * flail, -0.22 * tuck, 0.7);
    }

    private void climb(Poser poser, double phase) {
        poser.pitch("head", -0.3).shift("hips", 0.02 * Poser.sin(phase), -0.04, -0.02);
        for (int side : SIDES) {
            double own = phase + (side > 0 ? 0 : 0.5);
            double rung = Math.abs(2 * (own - Math.floor(own)) - 1);
            plant(poser, side, 0.45 * rung, 0.2 - 0.05 * Math.max(0, -Poser.sin(own)), 0);
            poser.reach(
                    HumanShape.sided("hand#", side),
                    new Vector3f().set(side * 0.2, 1.8 - 0.45 * rung, 0.27),
                    new Vector3f(side, -1, 0));
        }
    }

    private void attack(Poser poser, double share) {
        double raised = Poser.ease(share, 0, 0.22) - Poser.ease(share, 0.22, 0.5);
        double through = Poser.ease(share, 0.22, 0.5) - Poser.ease(share, 0.65, 1);
        poser.pitch("hand.r", 0.9 * through);
        arm(poser, -1, 2.1 * raised + 0.9 * through, 0.4 * raised - 0.2 * through, 0.2 + 1.1 * raised);
        arm(poser, 1, 0.5 * raised - 0.4 * through, 0.2, 0.9);
        poser.turn("head", 0, 0.4 * (raised - through), 0)
                .turn("spine", 0.25 * through - 0.1 * raised, 0.55 * (through - raised), 0)
                .shift("hips", 0, -0.01 - 0.07 * through, 0.08 * through);
        plant(poser, 1, 0, 0.04, 0);
        plant(poser, -1, 0, -0.03, 0);
    }

    private void hit(Poser poser, double share) {
        double jolt = Poser.ease(share, 0, 0.25) - Poser.ease(share, 0.3, 1);
        for (int side : SIDES) {
            arm(poser, side, 0.5 * jolt, 0.25 * jolt, 0.2 + 0.9 * jolt);
        }
        poser.pitch("head", 0.3 * jolt)
                .turn("spine", -0.32 * jolt, 0.2 * jolt, 0)
                .shift("hips", 0, -0.01 - 0.04 * jolt, -0.06 * jolt);
        stand(poser);
    }

    private void die(Poser poser, double share) {
        double buckled = Poser.ease(share, 0, 0.5);
        double down = Poser.ease(share, 0.25, 0.85);
        for (int side : SIDES) {
            arm(poser, side, 0.8 * (buckled - down), (0.7 + 0.25 * side) * down, 0.2 + 0.6 * (buckled - down));
        }
        poser.turn("hand.r", 0, -1.4 * down, 0)
                .turn("head", 0.4 * (buckled - down), 0.6 * down, 0)
                .pitch("spine", 0.4 * (buckled - down))
                .pitch("hips", -Math.PI / 2 * down)
                .shift("hips", 0, -0.35 * buckled - 0.48 * down, -0.2 * buckled - 0.4 * down);
        for (int side : SIDES) {
            poser.reach(
                            HumanShape.sided("foot#", side),
                            new Vector3f()
                                    .set(side * (0.09 + 0.08 * down), HumanShape.ANKLE, (0.16 + 0.06 * side) * down),
                            new Vector3f(0.3f * side, 1, 0.5f))
                    .level(HumanShape.sided("foot#", side), -1.1 * down);
        }
    }

    private void talk(Poser poser, double share) {
        arm(
                poser,
                1,
                0.25 + 0.12 * Poser.sin(2 * share),
                0.15 + 0.12 * Poser.sin(share),
                1.15 + 0.3 * Poser.sin(3 * share));
        arm(poser, -1, 0.05, 0.05, 0.4 + 0.2 * Poser.sin(2 * share + 0.3));
        poser.turn("head", 0.06 * Poser.sin(5 * share), 0, 0.05 * Poser.sin(2 * share))
                .turn("chest", 0.03 * Poser.sin(3 * share), 0.06 * Poser.sin(share), 0)
                .shift("hips", 0, -0.008, 0);
        stand(poser);
    }

    private void ride(Poser poser, double share) {
        poser.pitch("head", -0.08).pitch("spine", 0.1 + 0.015 * Poser.sin(share));
        for (int side : SIDES) {
            poser.reach(
                            HumanShape.sided("hand#", side),
                            new Vector3f().set(side * (side > 0 ? 0.08 : 0.26), 1.1, side > 0 ? 0.36 : 0.2),
                            new Vector3f(0.5f * side, -0.5f, -1))
                    .reach(
                            HumanShape.sided("foot#", side),
                            new Vector3f().set(side * 0.36, 0.27, 0.14),
                            new Vector3f(0.8f * side, 0, 1))
                    .level(HumanShape.sided("foot#", side), -0.1);
        }
    }

    private void wave(Poser poser, double share) {
        double up = Poser.ease(share, 0, 0.2) - Poser.ease(share, 0.8, 1);
        arm(poser, -1, 0, 0.02, 0.16);
        poser.turn("forearm.l", 0, 0, up * (1.1 + 0.35 * Poser.sin(4 * share)))
                .turn("arm.l", 0, -0.3 * up, 1.6 * up)
                .turn("chest", 0, 0, 0.05 * up)
                .shift("hips", 0, -0.008, 0);
        stand(poser);
    }

    private void bow(Poser poser, double share) {
        double down = Poser.ease(share, 0, 0.35) - Poser.ease(share, 0.6, 1);
        arm(poser, 1, 0.4 * down, 0, 0.2);
        arm(poser, -1, 0.4 * down, 0, 0.2);
        poser.pitch("head", 0.2 * down)
                .pitch("spine", 0.35 * down)
                .pitch("hips", 0.45 * down)
                .shift("hips", 0, -0.008 - 0.012 * down, -0.09 * down);
        stand(poser);
    }
}
