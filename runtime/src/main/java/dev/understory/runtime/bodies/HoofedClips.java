package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.Clip;
import dev.understory.runtime.animation.Rig;
import java.util.List;
import org.joml.Vector3f;

/** The clips of the horse and the deer. {@code grazingPitch} is how far the neck bends to reach the ground. */
record HoofedClips(Rig rig, double grazingPitch) {
    List<Clip> all() {
        return List.of(
                Poser.record(rig, "idle", 5, (poser, share) -> stand(poser, share, 0)),
                Poser.record(rig, "graze", 4, (poser, share) -> stand(poser, share, 1)),
                gait("walk", new Stride(1.6, 1.1, 0.62, 0.11), new double[] {0, 0.5, 0.75, 0.25}, 0),
                gait("trot", new Stride(2.5, 0.7, 0.4, 0.22), new double[] {0, 0.5, 0.5, 0}, 0),
                gait("gallop", new Stride(5.2, 0.48, 0.21, 0.4), new double[] {0, 0.13, 0.6, 0.72}, 1),
                Poser.record(rig, "jump", 0.5, this::leap),
                Poser.record(rig, "die", 1.2, this::die));
    }

    /** The shoulder swings with the leg, and slides so that a leg which bears weight is straight. */
    private static void place(
            Poser poser, HoofedFrame.Corner leg, double lift, double ahead, double curl, double bearing) {
        Vector3f hoof = new Vector3f().set(leg.x(), HoofedFrame.FETLOCK + lift, leg.hoofZ() + ahead);
        poser.pitch(leg.joint("top"), -0.85 * ahead - (leg.isFront() ? 0.4 : 0.9) * lift);
        Vector3f upper = poser.position(leg.joint("upper"));
        double length = leg.isFront() ? 0.797 : 0.845;
        double drop = Math.sqrt(Math.max(0.1, length * length - Math.pow(upper.z - hoof.z, 2)));
        poser.shift(leg.joint("top"), 0, bearing * Math.max(-0.12, Math.min(0.06, hoof.y + drop - upper.y)), 0)
                .reach(leg.joint("hoof"), hoof, new Vector3f(0, 0, leg.isFront() ? 1 : -1))
                .level(leg.joint("hoof"), curl);
    }

    private void stand(Poser poser, double share, double grazing) {
        double chewing = grazing * 0.03 * Poser.sin(6 * share);
        poser.turn("head", -1.05 * grazing * grazingPitch + 0.03 * Poser.sin(2 * share) + chewing, 0, 0)
                .turn("upper_neck", 0.5 * grazing, 0.1 * Poser.sin(share), 0)
                .turn(
                        "neck",
                        1.42 * grazing * Math.sqrt(grazingPitch) + 0.02 * Poser.sin(share),
                        0.06 * Poser.sin(share),
                        0)
                .shift("neck", 0, -0.2 * grazing, 0.03 * grazing)
                .turn("tail_tip", 0, 0, 0.2 * Poser.sin(2 * share - 0.15))
                .turn("tail", 0, 0, 0.15 * Poser.sin(2 * share))
                .pitch("body", 0.06 * grazing)
                .shift("body", 0, -0.012 - 0.03 * grazing + 0.004 * Poser.sin(2 * share), 0);
        HoofedFrame.Corner.ALL.forEach(
                leg -> place(poser, leg, 0, leg.side() * (0.04 + 0.1 * grazing) * (leg.isFront() ? 1 : -1), 0, 1));
    }

    /** {@code landings} are the phases at which each leg comes down. */
    private Clip gait(String name, Stride stride, double[] landings, double gallop) {
        return Poser.record(rig, name, stride.seconds(), (poser, phase) -> {
            double rock = gallop * Poser.cos(phase - 0.2);
            double bounce = (1 - gallop) * (0.5 - stride.duty()) * -0.2 * Poser.cos(2 * phase - stride.duty())
                    + 0.05 * gallop * Poser.cos(phase - 0.5);
            poser.pitch("head", -0.35 * gallop)
                    .pitch("neck", 0.15 + 0.25 * gallop + 0.1 * rock + 0.04 * (1 - gallop) * Poser.sin(2 * phase))
                    .turn("tail_tip", gallop * (0.3 + 0.25 * Poser.sin(phase - 0.2)), 0, 0.1 * Poser.sin(phase - 0.2))
                    .turn("tail", 0.15 + gallop * (0.6 + 0.15 * Poser.sin(phase)), 0, 0.08 * Poser.sin(phase))
                    .pitch("rump", -0.12 * gallop * Poser.cos(phase - 0.55))
                    .pitch("body", 0.07 * rock)
                    .shift("body", 0, -0.035 - 0.05 * gallop + bounce, 0);
            for (int index = 0; index < landings.length; index++) {
                double own = phase - landings[index];
                double swung = Poser.sin(0.5 * stride.swing(own));
                place(
                        poser,
                        HoofedFrame.Corner.ALL.get(index),
                        stride.lift(own),
                        stride.ahead(own),
                        Math.min(1.6, 7 * stride.lift(own)),
                        1 - Poser.ease(swung, 0, 0.7));
            }
        });
    }

    private void leap(Poser poser, double share) {
        poser.pitch("neck", 0.3).pitch("tail", 0.7).pitch("body", -0.25 * (1 - share));
        HoofedFrame.Corner.ALL.forEach(leg -> place(
                poser, leg, leg.isFront() ? 0.5 - 0.15 * share : 0.3 * share, leg.isFront() ? 0.2 : -0.4, 1.2, 0));
    }

    private void die(Poser poser, double share) {
        double down = Poser.ease(share, 0.1, 0.8);
        HoofedFrame.Corner.ALL.forEach(leg -> place(poser, leg, 0.2 * down, 0.12 * leg.side() * down, 0.5 * down, 0));
        poser.turn("neck", 0.5 * down, 0, 0.15 * down)
                .turn("body", 0, 0, 1.5 * down)
                .shift("body", 0, -0.95 * down, 0);
    }
}
