package dev.understory.runtime.pack;

import dev.understory.runtime.io.InputException;
import java.util.Arrays;

/** Stores a square map as what each sample differs by from a guess, which compresses far better. Nothing is lost. */
enum DeltaCodec {
    /** For the bits of floats. Differences are taken twice each way, which leaves little of a smooth surface. */
    SURFACE,
    /** For four bytes in a word, each on its own. */
    BYTES;

    private static final int HIGH_BITS = 0x80808080;

    int[] encode(int[] map, int side) {
        int[] words = map.clone();
        for (int round = 0; round < rounds(); round++) {
            for (int at = words.length - 1; at >= side; at--) {
                words[at] = minus(words[at], words[at - side]);
            }
            for (int at = words.length - 1; at >= 1; at--) {
                words[at] = minus(words[at], words[at - 1]);
            }
        }
        if (this == SURFACE) {
            // Small differences of either sign become small numbers.
            Arrays.setAll(words, at -> (words[at] << 1) ^ (words[at] >> 31));
        }
        return words;
    }

    /** Works in place. */
    int[] decode(int[] words, int side) {
        if (words.length != side * side) {
            throw new InputException("it is damaged: a map has the wrong size");
        }
        if (this == SURFACE) {
            Arrays.setAll(words, at -> (words[at] >>> 1) ^ -(words[at] & 1));
        }
        for (int round = 0; round < rounds(); round++) {
            for (int at = 1; at < words.length; at++) {
                words[at] = plus(words[at], words[at - 1]);
            }
            for (int at = side; at < words.length; at++) {
                words[at] = plus(words[at], words[at - side]);
            }
        }
        return words;
    }

    private int rounds() {
        return this == SURFACE ? 2 : 1;
    }

    private int plus(int a, int b) {
        return this == SURFACE ? a + b : ((a & ~HIGH_BITS) + (b & ~HIGH_BITS)) ^ ((a ^ b) & HIGH_BITS);
    }

    private int minus(int a, int b) {
        return this == SURFACE ? a - b : ((a | HIGH_BITS) - (b & ~HIGH_BITS)) ^ ((a ^ ~b) & HIGH_BITS);
    }
}
