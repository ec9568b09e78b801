package dev.understory.runtime.sound;

import java.util.function.DoubleUnaryOperator;
import java.util.function.LongFunction;

/** Synthesizes loops of air, water and fire. Their lengths differ, so that together they do not repeat. */
final class NatureSynthesis {
    private NatureSynthesis() {}

    private static Pcm stereo(double peak, long seed, LongFunction<Signal> channel) {
        return Signal.toPcm(peak, channel.apply(seed), channel.apply(seed + 1));
    }

    /** Nearly steady, since the gusts come from the wind field. */
    static Pcm wind(long seed) {
        return stereo(0.7, seed, own -> {
            Signal out = Signal.loop(11, own);
            out.noise(90, 0.6, 0.9, out.wander(2.5, 0.45));
            out.noise(330, 0.7, 0.8, out.wander(0.8, 0.3));
            out.noise(1300, 0.5, 0.16, out.wander(0.9, 0.5));
            for (double hertz : new double[] {480, 610, 790}) {
                out.noise(hertz, 9, 0.15, out.wander(0.5, 1));
            }
            return out;
        });
    }

    static Pcm leaves(long seed) {
        return stereo(0.45, seed, own -> {
            Signal out = Signal.loop(7.3, own);
            out.noise(1700, 0.7, 0.5, out.wander(1.2, 0.4));
            out.noise(4200, 0.8, 0.7, out.wander(17, 0.45));
            out.noise(7500, 1, 0.3, out.wander(31, 0.8));
            return out;
        });
    }

    /** The hiss of far drops, and single near ones. */
    static Pcm rain(long seed) {
        return stereo(0.8, seed, own -> {
            Signal out = Signal.loop(6.1, own);
            out.noise(450, 0.5, 0.13, out.wander(0.7, 0.15));
            out.noise(3400, 0.4, 0.22, out.wander(0.7, 0.15));
            for (int drop = 0; drop < 2600; drop++) {
                out.burst(
                        out.between(0, out.seconds()),
                        0,
                        out.between(0.0005, 0.002),
                        out.pitchBetween(900, 8000),
                        4,
                        0.1 + 0.7 * out.seldomLarge());
            }
            return out;
        });
    }

    /** Running water is mostly bubbles, each a tone that rises as it nears the surface. */
    static Pcm river(long seed) {
        Signal out = Signal.loop(8.3, seed);
        out.noise(260, 0.7, 0.11, out.wander(3, 0.3));
        out.noise(950, 0.6, 0.14, out.wander(9, 0.35));
        out.noise(3600, 0.6, 0.08, out.wander(13, 0.4));
        for (int bubble = 0; bubble < 2000; bubble++) {
            double hertz = out.pitchBetween(330, 3400);
            out.ring(
                    out.between(0, out.seconds()),
                    6 / hertz,
                    hertz,
                    out.between(1.3, 2),
                    (0.04 + 0.5 * out.seldomLarge()) * Math.sqrt(600 / hertz));
        }
        return Signal.toPcm(0.85, out);
    }

    /** Three waves. Each rumbles up, breaks, and hisses back down the beach. */
    static Pcm surf(long seed) {
        Signal out = Signal.loop(21, seed);
        double[] breaks = {2, 8.4, 15.6};
        out.noise(130, 0.6, 0.9, waves(out, breaks, -0.2, 1.3, 1.2, 0.25));
        out.noise(620, 0.5, 0.9, waves(out, breaks, 0, 0.55, 1.5, 0.12));
        out.noise(2300, 0.5, 0.5, waves(out, breaks, 0.35, 0.5, 1.9, 0.06));
        out.noise(6000, 0.7, 0.17, waves(out, breaks, 1.3, 0.9, 1.8, 0.04));
        return Signal.toPcm(0.9, out);
    }

    private static DoubleUnaryOperator waves(
            Signal out, double[] breaks, double delay, double rise, double decay, double floor) {
        DoubleUnaryOperator churn = out.wander(5, 0.18);
        return time -> {
            double level = floor;
            for (double moment : breaks) {
                double since = Math.IEEEremainder(time - moment - delay, out.seconds());
                level += since < 0 ? Math.exp(-since * since / (rise * rise)) : Math.exp(-since / decay);
            }
            return level * churn.applyAsDouble(time);
        };
    }

    /** Flames that flutter, sap that hisses, and wood that cracks in clusters. */
    static Pcm fire(long seed) {
        Signal out = Signal.loop(9.7, seed);
        out.noise(110, 0.7, 0.13, out.wander(7, 0.55));
        out.noise(420, 0.6, 0.05, out.wander(11, 0.6));
        out.noise(4800, 0.8, 0.022, out.wander(4, 0.9));
        for (int cluster = 0; cluster < 130; cluster++) {
            double at = out.between(0, out.seconds());
            double level = 0.12 + 1.1 * out.seldomLarge();
            for (int crack = (int) out.between(1, 5); crack > 0; crack--) {
                out.burst(
                        at + out.between(0, 0.06),
                        0,
                        out.between(0.0004, 0.003),
                        out.pitchBetween(900, 6500),
                        2,
                        level * out.between(0.3, 1));
            }
        }
        return Signal.toPcm(0.9, out);
    }
}
