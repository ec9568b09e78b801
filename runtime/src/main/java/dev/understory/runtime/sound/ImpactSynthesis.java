package dev.understory.runtime.sound;

/** Synthesizes footsteps, hoofbeats and blows. Another seed gives another take. */
final class ImpactSynthesis {
    private ImpactSynthesis() {}

    /** The heel, and then more softly the ball of the foot. */
    static Pcm step(Footstep surface, long seed) {
        Signal out = Signal.once(surface == Footstep.WATER || surface == Footstep.TALL_GRASS ? 0.7 : 0.4, seed);
        touch(out, surface, 0, 1);
        touch(out, surface, out.between(0.055, 0.09), out.between(0.35, 0.55));
        return Signal.toPcm(
                surface.isHard() || surface == Footstep.GRAVEL || surface == Footstep.WATER ? 0.8 : 0.55, out);
    }

    private static void touch(Signal out, Footstep surface, double at, double level) {
        double tune = out.between(0.88, 1.14);
        out.ring(at, 0.016, 85 * tune, 0.6, (surface == Footstep.WATER ? 0.1 : 0.55) * level);
        switch (surface) {
            case GRASS -> {
                out.burst(at, 0.004, 0.022, 260 * tune, 0.8, 0.3 * level);
                out.burst(at, 0.015, 0.045, 4200 * tune, 0.9, 0.2 * level);
                grains(out, at, 0.13, 45, 3000, 9000, 0.45 * level);
            }
            case TALL_GRASS -> {
                out.burst(at, 0.07, 0.09, 3600 * tune, 0.9, 0.34 * level);
                out.burst(at + 0.03, 0.09, 0.07, 7000 * tune, 1.2, 0.18 * level);
                grains(out, at, 0.35, 90, 2500, 9000, 0.4 * level);
            }
            case LEAVES -> {
                out.burst(at, 0.012, 0.05, 2600 * tune, 0.7, 0.2 * level);
                grains(out, at, 0.2, 110, 1500, 8000, 1.1 * level);
            }
            case DIRT -> {
                out.burst(at, 0.002, 0.02, 330 * tune, 0.9, 0.6 * level);
                out.burst(at, 0.008, 0.028, 1400 * tune, 0.8, 0.13 * level);
                grains(out, at, 0.08, 14, 1200, 4000, 0.3 * level);
            }
            case GRAVEL -> {
                out.burst(at, 0.008, 0.04, 1100 * tune, 0.8, 0.3 * level);
                grains(out, at, 0.19, 170, 800, 5000, 1.2 * level);
            }
            case STONE -> {
                out.burst(at, 0, 0.004, 1900 * tune, 1.1, 1.3 * level);
                out.burst(at, 0.001, 0.011, 620 * tune, 2.2, 0.9 * level);
                out.ring(at, 0.007, 1150 * tune, 1, 0.35 * level);
            }
            case SAND -> {
                out.burst(at, 0.025, 0.045, 1500 * tune, 0.6, 0.26 * level);
                out.burst(at, 0.015, 0.035, 420 * tune, 0.8, 0.3 * level);
            }
            case SNOW -> {
                out.burst(at, 0.02, 0.05, 380 * tune, 1, 0.3 * level);
                // Snow gives way in jerks, which creak.
                for (double time = 0; time < 0.17; time += out.between(0.003, 0.011)) {
                    out.burst(
                            at + time,
                            0,
                            0.003,
                            out.pitchBetween(650, 1900),
                            6,
                            out.between(0.2, 0.9) * (1 - 4 * time) * level);
                }
            }
            case MUD -> {
                out.burst(at, 0.006, 0.035, 300 * tune, 1.6, 0.55 * level);
                out.burst(at + 0.05, 0.04, 0.02, 1300 * tune, 3, 0.22 * level);
                bubbles(out, at + 0.02, 0.18, 9, 250, 1100, 0.35 * level);
            }
            case WOOD -> {
                out.burst(at, 0, 0.004, 1500 * tune, 1, 0.5 * level);
                for (double hertz : new double[] {128, 205, 322, 497, 760}) {
                    out.ring(at, 6 / hertz, hertz * tune, 1, out.between(0.3, 0.6) * level);
                }
            }
            case WATER -> {
                out.burst(at, 0.008, 0.04, 900 * tune, 0.8, 0.4 * level);
                out.burst(at + 0.01, 0.04, 0.08, 3200 * tune, 0.7, 0.26 * level);
                bubbles(out, at + 0.01, 0.42, 60, 400, 3200, 0.4 * level);
            }
        }
    }

    /** Tiny cracks, most of them early. */
    private static void grains(
            Signal out, double at, double seconds, int count, double lowHertz, double highHertz, double level) {
        for (int grain = 0; grain < count; grain++) {
            double share = Math.pow(out.between(0, 1), 1.7);
            out.burst(
                    at + share * seconds,
                    0,
                    out.between(0.0004, 0.002),
                    out.pitchBetween(lowHertz, highHertz),
                    3,
                    level * (1 - 0.85 * share) * (0.15 + out.seldomLarge()));
        }
    }

    private static void bubbles(
            Signal out, double at, double seconds, int count, double lowHertz, double highHertz, double level) {
        for (int bubble = 0; bubble < count; bubble++) {
            double share = Math.pow(out.between(0, 1), 1.5);
            double hertz = out.pitchBetween(lowHertz, highHertz);
            out.ring(at + share * seconds, 7 / hertz, hertz, 1.8, level * (1 - 0.8 * share) * out.between(0.2, 1));
        }
    }

    /** It is heard over the surface's own step. On hard ground the hollow of the hoof rings. */
    static Pcm hoof(boolean isOnHardGround, long seed) {
        Signal out = Signal.once(0.3, seed);
        double tune = out.between(0.85, 1.2);
        out.ring(0, 0.03, 68 * tune, 0.6, 1);
        out.burst(0, 0.002, 0.025, 170 * tune, 1.2, 0.8);
        if (isOnHardGround) {
            for (double at : new double[] {0, out.between(0.012, 0.022)}) {
                out.ring(at, 0.013, 720 * tune, 0.92, 0.9);
                out.ring(at, 0.008, 1280 * tune, 1, 0.6);
                out.burst(at, 0, 0.002, 2800, 1, 0.9);
            }
        }
        return Signal.toPcm(0.85, out);
    }

    /** A weapon through the air: a band of noise that rises in pitch and falls again. */
    static Pcm swing(long seed) {
        Signal out = Signal.once(0.4, seed);
        double top = out.between(1100, 1600);
        for (int part = 0; part < 9; part++) {
            double arc = Math.sin(Math.PI * (part + 0.5) / 9);
            out.burst(0.02 * part, 0.03, 0.018, 300 + top * arc * arc, 3, arc * arc);
        }
        return Signal.toPcm(0.6, out);
    }

    static Pcm hit(long seed) {
        Signal out = Signal.once(0.4, seed);
        out.ring(0, 0.04, out.between(105, 135), 0.35, 1);
        out.burst(0, 0.001, 0.03, out.between(320, 450), 1, 0.8);
        out.burst(0, 0, 0.009, out.between(1800, 2600), 0.8, 0.9);
        return Signal.toPcm(0.9, out);
    }

    /** A bell's partials, from the hum up, each a pair that beats. */
    static Pcm bell(long seed) {
        Signal out = Signal.once(4.5, seed);
        out.burst(0, 0, 0.006, 2500, 1, 0.6);
        for (double ratio : new double[] {0.5, 1, 1.19, 1.5, 2, 2.52, 3.01, 4.17}) {
            out.ring(0, 0.75 / Math.sqrt(ratio), 440 * ratio, 1, out.between(0.4, 1) / Math.sqrt(ratio));
            out.ring(0, 0.75 / Math.sqrt(ratio), 440 * ratio + out.between(0.7, 2.5), 1, 0.3 / Math.sqrt(ratio));
        }
        return Signal.toPcm(0.8, out);
    }
}
