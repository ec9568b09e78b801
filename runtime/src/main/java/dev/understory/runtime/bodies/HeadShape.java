package dev.understory.runtime.bodies;

/** A person's neck, head, face, hair and hat. */
record HeadShape(BodyBuilder body, Outfit outfit) {
    private static final double CHIN = 1.535;

    /** A loft on the head, whose sections are sized by the build. Each is x, y, z and its two radii. */
    private Loft loft(Finish finish, int colour, double[]... sections) {
        double size = outfit.build().head();
        Loft loft = body.loft(finish).in(colour).on("head");
        for (double[] each : sections) {
            loft.at(size * each[0], CHIN + size * (each[1] - CHIN), size * each[2], size * each[3], size * each[4]);
        }
        return loft;
    }

    private static double[] at(double y, double z, double across, double deep) {
        return new double[] {0, y, z, across, deep};
    }

    private void ball(Finish finish, int colour, double[] centre, double across, double tall, double deep) {
        double size = outfit.build().head();
        body.loft(finish)
                .in(colour)
                .on("head")
                .ball(
                        size * centre[0],
                        CHIN + size * (centre[1] - CHIN),
                        size * centre[2],
                        size * across,
                        size * tall,
                        size * deep);
    }

    void add() {
        body.loft(Finish.SKIN)
                .in(outfit.skin())
                .on("chest")
                .at(0, 1.46, -0.014, 0.056)
                .on("neck")
                .at(0, 1.52, -0.01, 0.049)
                .on("head")
                .at(0, 1.6, -0.004, 0.052);
        loft(
                Finish.SKIN,
                outfit.skin(),
                at(CHIN, 0.045, 0, 0),
                at(1.545, 0.043, 0.034, 0.04),
                at(1.585, 0.02, 0.063, 0.076),
                at(1.64, 0.008, 0.075, 0.092),
                at(1.7, 0.004, 0.076, 0.095),
                at(1.745, 0, 0.052, 0.068),
                at(1.762, 0, 0, 0));
        addFace();
        addHair();
        addHat();
    }

    private void addFace() {
        loft(
                Finish.SKIN,
                outfit.skin(),
                at(1.675, 0.092, 0.006, 0.006),
                at(1.645, 0.1, 0.009, 0.012),
                at(1.622, 0.103, 0.016, 0.017),
                at(1.612, 0.1, 0, 0));
        ball(Finish.SKIN, 0x8E5548, new double[] {0, 1.588, 0.093}, 0.021, 0.0045, 0.006);
        for (int side : new int[] {1, -1}) {
            ball(Finish.SKIN, outfit.skin(), new double[] {side * 0.075, 1.645, 0}, 0.008, 0.026, 0.016);
            ball(Finish.SKIN, 0xDDD6CC, new double[] {side * 0.031, 1.661, 0.087}, 0.015, 0.0072, 0.008);
            ball(Finish.STEEL, 0x241A14, new double[] {side * 0.03, 1.661, 0.0915}, 0.0068, 0.007, 0.005);
            loft(
                    Finish.CLOTH,
                    outfit.hair(),
                    new double[] {side * 0.012, 1.678, 0.099, 0.002, 0.003},
                    new double[] {side * 0.034, 1.683, 0.09, 0.004, 0.004},
                    new double[] {side * 0.054, 1.678, 0.073, 0.001, 0.002});
        }
        if (outfit.has(Outfit.Extra.BEARD)) {
            loft(
                    Finish.CLOTH,
                    outfit.hair(),
                    at(1.485, 0.075, 0, 0),
                    at(1.52, 0.058, 0.036, 0.038),
                    at(1.565, 0.034, 0.064, 0.068),
                    at(1.6, 0.006, 0.072, 0.078),
                    at(1.63, 0, 0.07, 0.06));
        }
        if (outfit.has(Outfit.Extra.MASK)) {
            loft(
                    Finish.CLOTH,
                    outfit.trim(),
                    at(1.5, 0.03, 0.05, 0.06),
                    at(1.55, 0.022, 0.068, 0.082),
                    at(1.615, 0.016, 0.078, 0.108),
                    at(1.642, 0.01, 0.077, 0.102));
        }
    }

    /** A shell that lies farther back than the skull, so that the face comes through it. */
    private void addHair() {
        double nape = outfit.has(Outfit.Extra.BUN) ? 1.565 : 1.59;
        loft(
                Finish.CLOTH,
                outfit.hair(),
                at(nape, -0.045, 0.03, 0.02),
                at(nape + 0.025, -0.036, 0.062, 0.052),
                at(1.665, -0.022, 0.08, 0.08),
                at(1.712, 0, 0.083, 0.101),
                at(1.755, 0.002, 0.062, 0.082),
                at(1.775, 0, 0, 0));
        if (outfit.has(Outfit.Extra.BUN)) {
            ball(Finish.CLOTH, outfit.hair(), new double[] {0, 1.72, -0.11}, 0.046, 0.044, 0.046);
        }
    }

    private void addHat() {
        if (outfit.has(Outfit.Extra.STRAW_HAT)) {
            loft(
                    Finish.CLOTH,
                    0xBFA268,
                    at(1.7, 0, 0.24, 0.24),
                    at(1.704, 0, 0.24, 0.24),
                    at(1.765, 0, 0.12, 0.12),
                    at(1.83, 0, 0, 0));
        }
        if (outfit.has(Outfit.Extra.HELMET)) {
            loft(
                    Finish.STEEL,
                    0x70747A,
                    at(1.678, 0, 0.125, 0.145),
                    at(1.696, 0, 0.092, 0.112),
                    at(1.75, 0, 0.078, 0.096),
                    at(1.79, 0, 0.035, 0.04),
                    at(1.83, 0, 0, 0));
        }
        if (outfit.has(Outfit.Extra.HEADBAND)) {
            loft(Finish.CLOTH, outfit.trim(), at(1.692, -0.003, 0.085, 0.105), at(1.72, 0, 0.086, 0.104));
        }
    }
}
