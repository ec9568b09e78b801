package dev.understory.runtime.pack;

import dev.understory.runtime.asset.Image;
import dev.understory.runtime.codec.TileMaps;
import dev.understory.runtime.io.ChunkFile;
import dev.understory.runtime.io.InputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads the maps of packs before version 3, which hold the differences between neighbours. */
enum DeltaCodec {
    /** For the bits of floats. Differences are taken twice each way, which leaves little of a smooth surface. */
    SURFACE,
    /** For four bytes in a word, each on its own. */
    BYTES;

    private static final int HIGH_BITS = 0x80808080;

    static TileMaps readMaps(ChunkFile.Input in, int side) throws IOException {
        int[] bits = SURFACE.decode(in.ints(), side);
        float[] heights = new float[bits.length];
        for (int at = 0; at < bits.length; at++) {
            heights[at] = Float.intBitsToFloat(bits[at]);
        }
        int[] relief = BYTES.decode(in.ints(), side);
        int[] colour = BYTES.decode(in.ints(), side);
        int[] materials = in.ints();
        // The first weight is stored with the other three added to it.
        int[] weights = Arrays.stream(in.ints())
                .map(word -> (word & ~255) | ((word - (word >> 8) - (word >> 16) - (word >> 24)) & 255))
                .toArray();
        return new TileMaps(heights, relief, colour, materials, weights);
    }

    static Image readImage(ChunkFile.Input in) throws IOException {
        int[] size = in.ints();
        List<int[]> levels = new ArrayList<>();
        while (levels.size() < size[1]) {
            levels.add(BYTES.decode(in.ints(), size[0] >> levels.size()));
        }
        return new Image(size[0], levels);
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
}
