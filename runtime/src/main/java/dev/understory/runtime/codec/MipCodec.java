package dev.understory.runtime.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Stores a mip level of an RGBA8 image, given the next smaller one. That takes the smaller one's share off its size. */
public final class MipCodec {
    private static final int COLOUR_BITS = 0xFFFFFF;

    private MipCodec() {}

    public static byte[] encode(int[] level, int[] smaller) {
        RangeCoder.Writer writer = new RangeCoder.Writer();
        Plane parents = doubled(smaller);
        code(writer, Plane.ofWords(level, parents.side), parents);
        return writer.finish();
    }

    public static int[] decode(byte[] bytes, int[] smaller) {
        Plane parents = doubled(smaller);
        Plane level = new Plane(parents.side);
        code(new RangeCoder.Reader(bytes), level, parents);
        return level.toWords();
    }

    private static void code(RangeCoder coder, Plane level, Plane parents) {
        // An empty texel of a cut-out has its parent's colour.
        Plane empty = new Plane(level.side);
        Arrays.setAll(empty.samples, at -> parents.samples[at] & COLOUR_BITS);
        Plane expected = coder.flag(matches(level, empty) > matches(level, parents)) ? empty : parents;
        WordCoder words = new WordCoder(coder, level);
        boolean hasRepeats = coder.flag(matches(level, expected) > level.samples.length / 4);
        List<Tap> guides = new ArrayList<>();
        words.code(
                hasRepeats ? words.placesOtherThan(expected) : words.everywhere(),
                2,
                channel -> {
                    Plane parent = parents.channel(channel);
                    // The parents of the channels before stay, since they say what those were expected to be.
                    guides.add(new Tap(parent, 0, 0));
                    return Stream.concat(guides.stream(), Stream.of(new Tap(parent, 2, 0), new Tap(parent, 0, 2)))
                            .toList();
                },
                3,
                1,
                0,
                2);
    }

    private static int matches(Plane one, Plane other) {
        int count = 0;
        for (int at = 0; at < one.samples.length; at++) {
            count += one.samples[at] == other.samples[at] ? 1 : 0;
        }
        return count;
    }

    private static Plane doubled(int[] smaller) {
        int half = (int) Math.round(Math.sqrt(smaller.length));
        Plane parents = new Plane(2 * half);
        for (int row = 0; row < parents.side; row++) {
            for (int column = 0; column < parents.side; column++) {
                parents.samples[parents.start(row) + column] = smaller[row / 2 * half + column / 2];
            }
        }
        return parents;
    }
}
