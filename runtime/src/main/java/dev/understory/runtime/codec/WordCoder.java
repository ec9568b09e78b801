package dev.understory.runtime.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** Codes a map of four bytes a sample. Samples that repeat a word which is known anyway cost one flag, and no guessing. */
final class WordCoder {
    private final RangeCoder coder;
    private final Plane words;

    WordCoder(RangeCoder coder, Plane words) {
        this.coder = coder;
        this.words = words;
    }

    /**
     * Codes which samples are the same as in {@code expected}, and fills those in.
     *
     * @return the indices of the others
     */
    int[] placesOtherThan(Plane expected) {
        int[] places = new int[words.side * words.side];
        int count = 0;
        byte[] isSame = new byte[words.samples.length];
        short[] odds = RangeCoder.evenOdds(256);
        for (int row = 0; row < words.side; row++) {
            for (int at = words.start(row); at < words.start(row) + words.side; at++) {
                int above = at - words.stride;
                int context = isSame[at - 1] | isSame[at - 2] << 1 | isSame[above - 1] << 2;
                context |= isSame[above] << 3 | isSame[above + 1] << 4 | (row & 1) << 5 | (at & 1) << 6;
                if (coder.bit(odds, context, words.samples[at] == expected.samples[at])) {
                    isSame[at] = 1;
                    words.samples[at] = expected.samples[at];
                } else {
                    places[count++] = at;
                }
            }
        }
        return Arrays.copyOf(places, count);
    }

    /** The indices of all samples. */
    int[] everywhere() {
        int[] places = new int[words.side * words.side];
        for (int row = 0; row < words.side; row++) {
            for (int column = 0; column < words.side; column++) {
                places[row * words.side + column] = words.start(row) + column;
            }
        }
        return places;
    }

    /**
     * Codes some channels in turn, each with the help of those before.
     *
     * @param guides for a channel's index, what else it is guessed from
     */
    void code(int[] places, int period, IntFunction<List<Tap>> guides, int... channels) {
        List<Tap> earlier = new ArrayList<>();
        Plane errors = new Plane(words.side);
        for (int index : channels) {
            Plane channel = words.channel(index);
            if (!isConstant(channel, places)) {
                List<Tap> taps = new ArrayList<>(guides.apply(index));
                taps.addAll(earlier);
                errors = new ByteCoder(channel, taps, places, period).code(coder, errors);
                earlier.addAll(Tap.beside(channel));
            }
            words.setChannel(index, channel);
        }
    }

    /** Codes whether it is, and if so its value. */
    private boolean isConstant(Plane channel, int[] places) {
        int first = places.length == 0 ? 0 : channel.samples[places[0]];
        if (!coder.flag(coder.isWriting() && Arrays.stream(places).allMatch(at -> channel.samples[at] == first))) {
            return false;
        }
        int value = coder.bits(Byte.SIZE, first);
        for (int at : places) {
            channel.samples[at] = value;
        }
        return true;
    }
}
