package dev.understory.runtime.sound;

import java.util.List;

/** Synthesizes birds and insects. */
final class AnimalSynthesis {
    private static final int SONGS = 4;

    private AnimalSynthesis() {}

    /** One phrase of one bird. */
    static Pcm bird(long seed) {
        Signal out = Signal.once(2.2, seed);
        sing(out, Math.floorMod(seed, SONGS), 0, 1);
        return Signal.toPcm(0.5, out);
    }

    /** Many birds, near and far. Each ear has its own. */
    static Pcm birdsong(long seed) {
        Signal left = Signal.loop(23, seed);
        Signal right = Signal.loop(23, seed + 1);
        for (int phrase = 0; phrase < 26; phrase++) {
            Signal out = phrase % 2 == 0 ? left : right;
            sing(
                    out,
                    phrase / 2 % SONGS,
                    (phrase + out.between(0, 1.5)) * out.seconds() / 26,
                    0.2 + 0.8 * Math.pow(out.between(0, 1), 2));
        }
        return Signal.toPcm(0.3, left, right);
    }

    private static void sing(Signal out, int song, double at, double level) {
        double tune = out.between(0.85, 1.2);
        switch (song) {
            case 0 -> trill(out, at, tune, level);
            case 1 -> twoNotes(out, at, tune, level);
            case 2 -> warble(out, at, tune, level);
            default -> chirps(out, at, tune, level);
        }
    }

    /** As a chaffinch: quick sweeps that step down, and a flourish. */
    private static void trill(Signal out, double at, double tune, double level) {
        int count = (int) out.between(10, 17);
        for (int index = 0; index < count; index++) {
            double top = tune * (5800 - 700 * Math.floor(index / 5.0));
            out.note(
                    at + 0.075 * index,
                    0.045,
                    share -> top * (1 - 0.35 * share),
                    0.05,
                    level * (0.4 + 0.6 * index / count));
        }
        out.note(
                at + 0.075 * count + 0.03,
                0.18,
                share -> tune * (2800 + 2200 * Math.sin(Math.PI * share)),
                0.05,
                level);
    }

    /** As a great tit. */
    private static void twoNotes(Signal out, double at, double tune, double level) {
        for (int pair = (int) out.between(2, 5); pair >= 0; pair--) {
            out.note(at + 0.36 * pair, 0.1, share -> tune * (5000 - 250 * share), 0.03, 0.7 * level);
            out.note(at + 0.36 * pair + 0.14, 0.14, share -> tune * (3500 + 120 * share), 0.03, level);
        }
    }

    /** As a blackbird: fluted glides with vibrato. */
    private static void warble(Signal out, double at, double tune, double level) {
        double time = 0;
        while (time < 1.5) {
            double seconds = out.between(0.09, 0.3);
            double from = tune * out.pitchBetween(1700, 3100);
            double glide = out.between(-0.22, 0.3);
            double vibrato = out.between(0, 0.045);
            out.note(
                    at + time,
                    seconds,
                    share -> from * (1 + glide * share + vibrato * Math.sin(230 * share * seconds)),
                    0.08,
                    level * out.between(0.6, 1));
            time += seconds + out.between(0.02, 0.09);
        }
    }

    /** As a sparrow. */
    private static void chirps(Signal out, double at, double tune, double level) {
        for (double time = 0; time < 1.4; time += out.between(0.2, 0.55)) {
            out.note(
                    at + time,
                    out.between(0.06, 0.1),
                    share -> tune * (3300 + 1300 * Math.sin(4.2 * share)),
                    0.15,
                    0.8 * level);
        }
    }

    /** Field crickets: chirps of a few pulses, each insect at its own pitch and pace, over a far chorus. */
    static Pcm crickets(long seed) {
        List<Signal> ears = List.of(Signal.loop(7.9, seed), Signal.loop(7.9, seed + 1));
        for (Signal out : ears) {
            out.noise(4500, 9, 0.07, out.wander(25, 0.6));
            for (int insect = 0; insect < 4; insect++) {
                double hertz = out.between(3900, 5200);
                double period = out.seconds() / (int) out.between(13, 24);
                double first = out.between(0, period);
                int pulses = (int) out.between(3, 6);
                for (double at = first; at < first + out.seconds() - period / 2; at += period) {
                    double start = at + out.between(0, 0.02);
                    for (int pulse = 0; pulse < pulses; pulse++) {
                        out.note(
                                start + 0.033 * pulse,
                                0.019,
                                share -> hertz * (1.02 - 0.04 * share),
                                0.02,
                                1 / (1.0 + insect));
                    }
                }
            }
        }
        return Signal.toPcm(0.22, ears.get(0), ears.get(1));
    }

    /** A tawny owl: one hoot, a pause, and a long one that quavers. */
    static Pcm owl(long seed) {
        Signal out = Signal.once(3.4, seed);
        double hertz = out.between(640, 780);
        out.note(0, 0.6, share -> hertz * (0.9 + 0.14 * Math.sin(2.6 * share)), 0.06, 1);
        out.note(1.6, 0.1, share -> 0.9 * hertz, 0.06, 0.5);
        out.note(
                1.95,
                1.3,
                share -> hertz * (1.02 - 0.12 * share + 0.03 * (1 - share) * Math.sin(85 * share)),
                0.06,
                0.9);
        return Signal.toPcm(0.4, out);
    }

    static Pcm gull(long seed) {
        Signal out = Signal.once(2.4, seed);
        double hertz = out.between(950, 1250);
        for (int cry = (int) out.between(2, 6); cry >= 0; cry--) {
            double pitch = hertz * (1 - 0.025 * cry);
            out.note(
                    cry == 0 ? 0 : 0.25 + 0.33 * cry,
                    cry == 0 ? 0.48 : 0.22,
                    share -> pitch * (0.75 + 0.5 * Math.sin(2.7 * Math.sqrt(share))),
                    0.5,
                    1 - 0.1 * cry);
        }
        return Signal.toPcm(0.4, out);
    }
}
