package dev.understory.runtime.bodies;

import dev.understory.runtime.animation.SkinnedModel;

/** The skeleton, the body and the clothes of a person. */
final class HumanShape {
    static final double ANKLE = 0.085;
    static final double HIP_ASIDE = 0.09;

    private static final int LEATHER = 0x4E3626;

    private final BodyBuilder body = new BodyBuilder();
    private final Outfit outfit;
    private final Outfit.Build build;

    HumanShape(Outfit outfit) {
        this.outfit = outfit;
        build = outfit.build();
    }

    static String sided(String joint, int side) {
        return joint.replace("#", side > 0 ? ".l" : ".r");
    }

    SkinnedModel build() {
        addJoints();
        addTorso();
        new HeadShape(body, outfit).add();
        for (int side : new int[] {1, -1}) {
            addArm(side);
            addLeg(side);
        }
        if (outfit.has(Outfit.Extra.SWORD)) {
            addSword();
        }
        return body.build(outfit.scale(), 1, new HumanClips(body.rig(), build).all());
    }

    private double shoulderAside() {
        return 0.185 * build.shoulders();
    }

    private void addJoints() {
        body.joint("hips", "", 0, 0.96, 0);
        body.joint("spine", "hips", 0, 1.07, 0);
        body.joint("chest", "spine", 0, 1.25, -0.005);
        body.joint("neck", "chest", 0, 1.48, -0.015);
        body.joint("head", "neck", 0, 1.57, 0);
        for (int side : new int[] {1, -1}) {
            body.joint(sided("arm#", side), "chest", side * shoulderAside(), 1.41, -0.01);
            body.joint(sided("forearm#", side), sided("arm#", side), side * (shoulderAside() + 0.04), 1.13, -0.025);
            body.joint(sided("hand#", side), sided("forearm#", side), side * (shoulderAside() + 0.065), 0.885, 0.01);
        }
        for (int side : new int[] {1, -1}) {
            body.joint(sided("thigh#", side), "hips", side * HIP_ASIDE, 0.93, 0);
            body.joint(sided("shin#", side), sided("thigh#", side), side * HIP_ASIDE, 0.51, 0.012);
            body.joint(sided("foot#", side), sided("shin#", side), side * HIP_ASIDE, ANKLE, -0.01);
        }
    }

    private void addTorso() {
        double hem = outfit.hemMetres();
        double flare = Math.max(build.hips(), 0.92 * build.waist()) * (1 + 0.42 * (0.9 - hem));
        double waist = build.waist();
        double chest = build.shoulders();
        body.loft(Finish.CLOTH)
                .draped(0.8, 0.06)
                .on("hips")
                .in(outfit.trim())
                .at(0, hem, 0, 0.195 * flare, 0.155 * flare)
                .at(0, hem + 0.03, 0, 0.194 * flare, 0.154 * flare)
                .in(outfit.tunic())
                .at(0, hem + 0.034, 0, 0.194 * flare, 0.154 * flare)
                .at(0, 0.9, -0.005, 0.187 * Math.max(build.hips(), 0.9 * waist), 0.135 * Math.max(build.hips(), waist))
                .at(0, 1.04, 0, 0.148 * waist, 0.108 * waist);
        body.loft(Finish.CLOTH)
                .in(outfit.tunic())
                .on("hips")
                .at(0, 1.02, 0, 0.146 * waist, 0.106 * waist)
                .on("spine")
                .at(0, 1.12, 0.004, 0.154 * waist, 0.116 * waist)
                .on("chest")
                .at(0, 1.29, 0.008, 0.172 * chest, 0.124 * Math.max(1, chest))
                .at(0, 1.4, -0.006, 0.188 * chest, 0.104 * chest)
                .at(0, 1.455, -0.012, 0.14 * chest, 0.075)
                .at(0, 1.485, -0.012, 0.074, 0.066)
                .in(outfit.trim())
                .at(0, 1.489, -0.012, 0.072, 0.066)
                .at(0, 1.51, -0.012, 0.062, 0.06);
        body.loft(Finish.LEATHER)
                .in(LEATHER)
                .on("hips")
                .at(0, 1.005, 0, 0.15 * waist, 0.11 * waist)
                .at(0, 1.01, 0, 0.164 * waist, 0.124 * waist)
                .at(0, 1.058, 0, 0.158 * waist, 0.12 * waist)
                .at(0, 1.063, 0, 0.14 * waist, 0.1 * waist);
        body.loft(Finish.STEEL).in(0xB09858).on("hips").ball(0, 1.034, 0.122 * waist, 0.026, 0.026, 0.008);
        body.loft(Finish.LEATHER).in(0x6A4A30).on("hips").ball(-0.125 * waist, 0.97, -0.095 * waist, 0.05, 0.06, 0.04);
        if (outfit.has(Outfit.Extra.CUIRASS)) {
            body.loft(Finish.STEEL)
                    .in(0x70747A)
                    .on("spine")
                    .at(0, 1.07, 0.004, 0.158 * waist, 0.122 * waist)
                    .at(0, 1.14, 0.008, 0.17 * waist, 0.134 * waist)
                    .on("chest")
                    .at(0, 1.29, 0.012, 0.18 * chest, 0.138 * chest)
                    .at(0, 1.4, -0.004, 0.176 * chest, 0.116 * chest)
                    .at(0, 1.47, -0.012, 0.11, 0.08);
        }
        if (outfit.has(Outfit.Extra.APRON)) {
            body.loft(Finish.LEATHER)
                    .draped(0.8, 0)
                    .in(0x5C3E28)
                    .on("hips")
                    .at(0, 0.56, 0.185, 0.15, 0.012)
                    .at(0, 0.76, 0.15, 0.16, 0.045)
                    .at(0, 0.9, 0.115, 0.15, 0.055)
                    .at(0, 1.04, 0.095, 0.135, 0.055)
                    .on("chest")
                    .at(0, 1.3, 0.115, 0.11, 0.042)
                    .at(0, 1.38, 0.09, 0.08, 0.04);
        }
    }

    private void addArm(int side) {
        double x = side * shoulderAside();
        double girth = build.limbs();
        String arm = sided("arm#", side);
        String forearm = sided("forearm#", side);
        String hand = sided("hand#", side);
        Loft sleeve = body.loft(Finish.CLOTH)
                .in(outfit.tunic())
                .on("chest")
                .at(x - side * 0.085, 1.45, -0.01, 0)
                .on("chest+" + arm)
                .at(x - side * 0.03, 1.412, -0.01, 0.05 * girth, 0.066 * girth)
                .on(arm)
                .at(x + side * 0.008, 1.34, -0.012, 0.058 * girth, 0.062 * girth)
                .at(x + side * 0.03, 1.21, -0.02, 0.053 * girth);
        Loft skin = body.loft(Finish.SKIN).in(outfit.skin());
        if (outfit.has(Outfit.Extra.SHORT_SLEEVES)) {
            sleeve.in(outfit.trim())
                    .at(x + side * 0.031, 1.205, -0.02, 0.057 * girth)
                    .at(x + side * 0.035, 1.175, -0.022, 0.055 * girth);
            skin.on(arm)
                    .at(x + side * 0.03, 1.2, -0.02, 0.044 * girth)
                    .on(arm + "+" + forearm)
                    .at(x + side * 0.04, 1.13, -0.025, 0.04 * girth)
                    .on(forearm)
                    .at(x + side * 0.047, 1.05, -0.015, 0.041 * girth);
        } else {
            sleeve.on(arm + "+" + forearm)
                    .at(x + side * 0.04, 1.13, -0.025, 0.05 * girth)
                    .on(forearm)
                    .at(x + side * 0.047, 1.05, -0.015, 0.049 * girth)
                    .at(x + side * 0.059, 0.945, 0.002, 0.041 * girth)
                    .in(outfit.trim())
                    .at(x + side * 0.06, 0.94, 0.003, 0.043 * girth)
                    .at(x + side * 0.063, 0.91, 0.007, 0.04 * girth);
        }
        skin.on(forearm)
                .at(x + side * 0.062, 0.92, 0.005, 0.024 * girth, 0.028 * girth)
                .on(hand)
                .at(x + side * 0.066, 0.87, 0.012, 0.019, 0.032)
                .at(x + side * 0.068, 0.815, 0.016, 0.019, 0.044)
                .at(x + side * 0.056, 0.755, 0.018, 0.014, 0.038)
                .at(x + side * 0.036, 0.728, 0.018, 0);
        body.loft(Finish.SKIN)
                .in(outfit.skin())
                .on(hand)
                .at(x + side * 0.06, 0.865, 0.03, 0.015)
                .at(x + side * 0.048, 0.82, 0.062, 0.012)
                .at(x + side * 0.04, 0.79, 0.068, 0.01)
                .at(x + side * 0.038, 0.78, 0.068, 0);
        if (outfit.has(Outfit.Extra.CUIRASS)) {
            body.loft(Finish.STEEL)
                    .in(0x70747A)
                    .on(arm)
                    .at(x - side * 0.01, 1.485, -0.01, 0)
                    .at(x + side * 0.002, 1.455, -0.01, 0.066, 0.074)
                    .at(x + side * 0.02, 1.34, -0.012, 0.082, 0.086);
        }
    }

    private void addLeg(int side) {
        double x = side * HIP_ASIDE;
        double girth = build.limbs();
        String thigh = sided("thigh#", side);
        String shin = sided("shin#", side);
        String foot = sided("foot#", side);
        double top = Math.min(0.9, outfit.hemMetres() + 0.18);
        Loft trousers = body.loft(Finish.CLOTH).in(outfit.legs());
        if (top > 0.62) {
            trousers.on(thigh)
                    .at(x, top, 0, 0.076 * girth, 0.082 * girth)
                    .at(x, 0.6, 0.01, 0.069 * girth, 0.074 * girth)
                    .on(thigh + "+" + shin)
                    .at(x, 0.51, 0.014, 0.063 * girth);
        }
        trousers.on(shin).at(x, 0.42, 0, 0.062 * girth, 0.068 * girth).at(x, 0.33, -0.006, 0.052 * girth);
        body.loft(Finish.LEATHER)
                .in(LEATHER)
                .on(shin)
                .at(x, 0.36, -0.005, 0.055 * girth)
                .at(x, 0.355, -0.005, 0.064 * girth, 0.068 * girth)
                .at(x, 0.31, -0.006, 0.06 * girth, 0.064 * girth)
                .at(x, 0.16, -0.008, 0.042, 0.047)
                .on(shin + "+" + foot)
                .at(x, ANKLE, -0.008, 0.042, 0.052)
                .on(foot)
                .at(x, 0.04, -0.008, 0.038, 0.05);
        body.loft(Finish.LEATHER)
                .in(LEATHER)
                .on(foot)
                .at(x, 0.036, -0.074, 0)
                .at(x, 0.04, -0.055, 0.036, 0.04)
                .at(x, 0.052, 0.02, 0.044, 0.052)
                .at(x, 0.032, 0.11, 0.049, 0.032)
                .at(x, 0.024, 0.165, 0.036, 0.023)
                .at(x, 0.022, 0.188, 0);
    }

    /** In the right hand, with its point down and ahead. */
    private void addSword() {
        double x = -shoulderAside() - 0.05;
        body.loft(Finish.LEATHER)
                .in(LEATHER)
                .on("hand.r")
                .at(x, 0.825, -0.075, 0)
                .at(x, 0.82, -0.06, 0.02)
                .at(x, 0.812, -0.04, 0.013)
                .at(x, 0.765, 0.075, 0.013);
        body.loft(Finish.STEEL)
                .in(0xB09858)
                .on("hand.r")
                .at(x, 0.766, 0.072, 0)
                .at(x, 0.764, 0.077, 0.016, 0.06)
                .at(x, 0.759, 0.089, 0.016, 0.06)
                .at(x, 0.757, 0.094, 0);
        body.loft(Finish.STEEL)
                .in(0xC4C8CC)
                .on("hand.r")
                .at(x, 0.76, 0.086, 0.005, 0.022)
                .at(x, 0.56, 0.575, 0.004, 0.018)
                .at(x, 0.532, 0.645, 0);
    }
}
