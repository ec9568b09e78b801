package dev.understory.runtime.audio;

import java.util.SplittableRandom;

/** Random numbers that depend only on a name and a tick, so that the same ticks always sound the same. */
final class Chance {
    private Chance() {}

    static long of(String name, long tick) {
        return new SplittableRandom(31 * tick + 0x9E3779B97F4A7C15L * name.hashCode()).nextLong();
    }

    /** From 0 to 1. */
    static double share(String name, long tick) {
        return (of(name, tick) >>> 11) * 0x1p-53;
    }
}
