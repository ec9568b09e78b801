package dev.understory.runtime.codec;

import dev.understory.runtime.io.InputException;
import java.util.Arrays;

/**
 * A binary arithmetic coder. Writing and reading have one interface, so that a model of the data is written once: it passes each
 * value, which is meaningless while reading, and goes on with the one that comes back.
 */
abstract class RangeCoder {
    private static final int ODDS_BITS = 15;
    private static final int ADAPTATION_BITS = 6;

    /** Bytes move in or out once the interval is narrower than this. */
    private static final long NARROWEST = 1L << 32;

    private static final int WINDOW_BYTES = 5;

    long range = 1L << (Byte.SIZE * WINDOW_BYTES);

    /** Chances that a bit is set, which {@link #bit} learns. */
    static short[] evenOdds(int count) {
        short[] odds = new short[count];
        Arrays.fill(odds, (short) (1 << (ODDS_BITS - 1)));
        return odds;
    }

    /** Writes {@code bit}, or reads one in its place. */
    final boolean bit(short[] odds, int context, boolean bit) {
        int chance = odds[context];
        boolean coded = split((range >>> ODDS_BITS) * chance, bit);
        int towards = coded ? (1 << ODDS_BITS) - 1 : 1 << ADAPTATION_BITS;
        odds[context] = (short) (chance + ((towards - chance) >> ADAPTATION_BITS));
        widen();
        return coded;
    }

    /** The same for the lowest {@code count} bits of a number, which follow no pattern. */
    final int bits(int count, int value) {
        range >>>= count;
        int coded = (int) select(value & ((1L << count) - 1));
        widen();
        return coded;
    }

    final boolean flag(boolean value) {
        return bits(1, value ? 1 : 0) == 1;
    }

    private void widen() {
        while (range < NARROWEST) {
            shiftByte();
            range <<= Byte.SIZE;
        }
    }

    abstract boolean isWriting();

    /** Keeps the interval's part below {@code bound} for a set bit, and else the rest. */
    abstract boolean split(long bound, boolean bit);

    /** Moves the interval up by a number of its own widths. */
    abstract long select(long index);

    abstract void shiftByte();

    static final class Writer extends RangeCoder {
        private byte[] bytes = new byte[1 << 12];
        private int length;
        private long low;

        @Override
        boolean isWriting() {
            return true;
        }

        @Override
        boolean split(long bound, boolean bit) {
            low += bit ? 0 : bound;
            range = bit ? bound : range - bound;
            return bit;
        }

        @Override
        long select(long index) {
            low += index * range;
            return index;
        }

        @Override
        void shiftByte() {
            // A carry runs back through what has been written.
            boolean carries = low >>> (Byte.SIZE * WINDOW_BYTES) != 0;
            for (int at = length - 1; carries; at--) {
                carries = ++bytes[at] == 0;
            }
            bytes = length < bytes.length ? bytes : Arrays.copyOf(bytes, 2 * length);
            bytes[length++] = (byte) (low / NARROWEST);
            low = (low & (NARROWEST - 1)) << Byte.SIZE;
        }

        byte[] finish() {
            for (int count = 0; count < WINDOW_BYTES; count++) {
                shiftByte();
            }
            return Arrays.copyOf(bytes, length);
        }
    }

    static final class Reader extends RangeCoder {
        private final byte[] bytes;
        private int next;

        /** How far the written number lies above the interval's start. */
        private long offset;

        Reader(byte[] bytes) {
            this.bytes = bytes;
            for (int count = 0; count < WINDOW_BYTES; count++) {
                shiftByte();
            }
        }

        @Override
        boolean isWriting() {
            return false;
        }

        @Override
        boolean split(long bound, boolean unused) {
            boolean bit = offset < bound;
            offset -= bit ? 0 : bound;
            range = bit ? bound : range - bound;
            return bit;
        }

        @Override
        long select(long unused) {
            long index = offset / range;
            offset -= index * range;
            return index;
        }

        @Override
        void shiftByte() {
            if (next == bytes.length) {
                throw new InputException("it is damaged: a map ends too soon");
            }
            offset = offset << Byte.SIZE | (bytes[next++] & 255);
        }
    }
}
