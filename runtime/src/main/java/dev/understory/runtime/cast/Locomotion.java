package dev.understory.runtime.cast;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Blends a character's gaits by its speed. They share one phase, and a blend's stride is the blend of their strides. */
public record Locomotion(GameCharacter character) {
    /** With no walk of its own, a run with this share of its stride does. */
    private static final double RUN_AS_WALK = 0.6;

    /** A gait, and how much of it shows. What the weights leave is standing still. */
    public record Share(Gait gait, double weight) {}

    public List<Share> at(double pace, boolean crouches) {
        Speeds speeds = character.speeds;
        Gait walk = character.gait(Action.WALK);
        if (crouches) {
            Gait own = character.gait(Action.CROUCH);
            return List.of(new Share(
                    own.length > 0 ? own : walk,
                    (character.has(Action.WALK) || character.has(Action.CROUCH) ? 1 : RUN_AS_WALK)
                            * ramp(pace, 0, 0.6 * speeds.crouch())));
        }
        double full = character.has(Action.WALK) ? 1 : RUN_AS_WALK;
        if (pace <= speeds.stroll()) {
            return List.of(new Share(walk, full * ramp(pace, 0, 0.6 * speeds.stroll())));
        }
        Gait run = character.gait(Action.RUN);
        double running = speeds.walk() + 0.75 * (speeds.run() - speeds.walk());
        if (!character.has(Action.JOG)) {
            return between(walk, full, run, ramp(pace, speeds.stroll(), running));
        }
        Gait jog = character.gait(Action.JOG);
        double jogging = speeds.walk() > speeds.stroll() ? speeds.walk() : (speeds.walk() + running) / 2;
        return pace <= jogging
                ? between(walk, full, jog, ramp(pace, speeds.stroll(), jogging))
                : between(jog, 1, run, ramp(pace, jogging, running));
    }

    /** Two gaits seldom put their feet down alike, so they are mixed only over the middle of the way. */
    private static List<Share> between(Gait slower, double full, Gait faster, double way) {
        double share = ramp(way, 0.3, 0.7);
        return List.of(new Share(slower, full * (1 - share)), new Share(faster, share));
    }

    private static double ramp(double value, double from, double to) {
        return Math.max(0, Math.min(1, (value - from) / Math.max(1e-6, to - from)));
    }

    /** How far the phase moves while the body covers some metres in some seconds. */
    public double advance(List<Share> shares, double metres, double seconds) {
        Share strongest = strongest(shares);
        if (strongest.gait.length == 0) {
            return metres > 0 ? seconds / Math.max(0.1, strongest.gait.clip.seconds()) : 0;
        }
        double length = shares.stream()
                .mapToDouble(share -> share.weight * share.gait.length)
                .sum();
        return metres / (character.scale * Math.max(length, 0.35 * strongest.gait.length));
    }

    private static Share strongest(List<Share> shares) {
        return Collections.max(shares, Comparator.comparingDouble(Share::weight));
    }

    public int contacts(List<Share> shares, double phase) {
        Share strongest = strongest(shares);
        if (strongest.weight < 0.25) {
            return Motion.PLANTED;
        }
        // A body with no feet that could be found still takes two steps in a cycle.
        return strongest.gait.length == 0 ? 1 << (int) (2 * phase) : strongest.gait.contactsAt(phase);
    }
}
