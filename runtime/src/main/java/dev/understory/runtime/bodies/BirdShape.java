package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.Rig;
import dev.understory.runtime.animation.SkinnedModel;
import java.util.List;

/** A crow, with its clips. */
final class BirdShape {
    private static final int FEATHERS = 0x22242C;

    private final BodyBuilder body = new BodyBuilder();

    SkinnedModel build() {
        body.joint("body", "", 0, 0.14, 0);
        body.joint("head", "body", 0, 0.17, 0.09);
        for (int side : new int[] {1, -1}) {
            String wing = HumanShape.sided("wing#", side);
            String tip = HumanShape.sided("wing_tip#", side);
            body.joint(wing, "body", side * 0.04, 0.165, 0.04);
            body.joint(tip, wing, side * 0.21, 0.165, 0.04);
            body.loft(Finish.LEATHER)
                    .in(FEATHERS)
                    .on(wing)
                    .at(side * 0.03, 0.165, 0.01, 0.06, 0.012)
                    .on(wing + "+" + tip)
                    .at(side * 0.21, 0.165, 0.01, 0.085, 0.008)
                    .on(tip)
                    .at(side * 0.37, 0.165, -0.02, 0.06, 0.004)
                    .at(side * 0.46, 0.165, -0.06, 0);
            body.loft(Finish.LEATHER)
                    .in(0x181818)
                    .on("body")
                    .at(side * 0.025, 0.11, -0.01, 0.008)
                    .at(side * 0.025, 0, 0.01, 0.004);
        }
        body.loft(Finish.LEATHER)
                .in(FEATHERS)
                .on("body")
                .at(0, 0.125, -0.29, 0)
                .at(0, 0.126, -0.27, 0.05, 0.004)
                .at(0, 0.132, -0.13, 0.028, 0.022)
                .at(0, 0.14, 0, 0.056, 0.058)
                .on("body+head")
                .at(0, 0.165, 0.09, 0.038)
                .on("head")
                .at(0, 0.185, 0.14, 0.031)
                .at(0, 0.183, 0.175, 0.012)
                .at(0, 0.172, 0.225, 0);
        Rig rig = body.rig();
        return body.build(
                1,
                0.35,
                List.of(
                        Poser.record(
                                rig,
                                "idle",
                                2.5,
                                (poser, share) -> perch(poser.turn("head", 0, 0.6 * Poser.sin(share), 0), -0.35)),
                        Poser.record(
                                rig,
                                "peck",
                                1.3,
                                (poser, share) -> perch(
                                        poser.pitch("head", 0.7 * Math.max(0, Poser.sin(2 * share))),
                                        0.25 + 0.25 * Poser.sin(2 * share))),
                        Poser.record(rig, "fly", 0.32, BirdShape::flap)));
    }

    private static void perch(Poser poser, double pitch) {
        for (int side : new int[] {1, -1}) {
            String wing = HumanShape.sided("wing#", side);
            poser.shift(HumanShape.sided("wing_tip#", side), -side * 0.14, 0, 0)
                    .turn(wing, -1.2, side * 1.62, 0)
                    .shift(wing, side * 0.012, 0, 0);
        }
        poser.pitch("body", pitch);
    }

    private static void flap(Poser poser, double share) {
        for (int side : new int[] {1, -1}) {
            poser.turn(HumanShape.sided("wing_tip#", side), 0, 0, side * 0.45 * Poser.sin(share - 0.2))
                    .turn(HumanShape.sided("wing#", side), 0, 0, side * (0.1 + 0.7 * Poser.sin(share)));
        }
        poser.shift("body", 0, -0.012 * Poser.sin(share), 0);
    }
}
