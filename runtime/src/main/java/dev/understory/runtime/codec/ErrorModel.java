package dev.understory.runtime.codec;

/** Codes what guesses are off by. It learns how large that tends to be, for each size of the errors nearby. */
final class ErrorModel {
    private static final int CONTEXTS = 4 * Long.SIZE;
    private static final int LENGTHS = Integer.SIZE + 1;

    private final RangeCoder coder;
    private final short[] isLonger = RangeCoder.evenOdds(CONTEXTS * LENGTHS);
    private final short[] isShorter = RangeCoder.evenOdds(CONTEXTS * LENGTHS);
    private final short[] secondBit = RangeCoder.evenOdds(CONTEXTS * LENGTHS);
    private final short[] isNegative = RangeCoder.evenOdds(2 * CONTEXTS);

    ErrorModel(RangeCoder coder) {
        this.coder = coder;
    }

    /**
     * Writes {@code error}, or reads one in its place.
     *
     * @param nearby about eight times the mean size of the errors around it
     * @param leansDown whether the guess was rounded up
     */
    int code(long nearby, boolean leansDown, int error) {
        int magnitude = Long.SIZE - Long.numberOfLeadingZeros(nearby >> 2);
        int context = magnitude == 0 ? (int) nearby : 2 + 2 * magnitude + (int) (nearby >> magnitude & 1);
        int size = Math.abs(error);
        int usual = Math.min(Integer.SIZE, Math.max(0, magnitude - 2));
        int length = length(context * LENGTHS, usual, Integer.SIZE - Integer.numberOfLeadingZeros(size));
        if (length == 0) {
            return 0;
        }
        int coded = 1;
        if (length > 1) {
            boolean second = coder.bit(secondBit, context * LENGTHS + length, (size >> (length - 2) & 1) != 0);
            coded = (second ? 3 : 2) << (length - 2) | (length == 2 ? 0 : coder.bits(length - 2, size));
        }
        return coder.bit(isNegative, 2 * context + (leansDown ? 1 : 0), error < 0) ? -coded : coded;
    }

    /** Counts up or down from the usual number of bits, which takes few steps. */
    private int length(int contexts, int usual, int actual) {
        int length = usual;
        while (length < Integer.SIZE && coder.bit(isLonger, contexts + length, actual > length)) {
            length++;
        }
        while (length > 0 && length <= usual && coder.bit(isShorter, contexts + length, actual < length)) {
            length--;
        }
        return length;
    }
}
