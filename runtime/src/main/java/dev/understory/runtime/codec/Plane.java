package dev.understory.runtime.codec;

/** One channel of a square map, with a margin of zeros, so that every sample has all its neighbours. */
final class Plane {
    private static final int MARGIN = 2;

    final int side;
    final int stride;
    final int[] samples;

    Plane(int side) {
        this.side = side;
        stride = side + 2 * MARGIN;
        samples = new int[stride * stride];
    }

    static Plane ofWords(int[] words, int side) {
        Plane plane = new Plane(side);
        for (int row = 0; row < side; row++) {
            System.arraycopy(words, row * side, plane.samples, plane.start(row), side);
        }
        return plane;
    }

    int[] toWords() {
        int[] words = new int[side * side];
        for (int row = 0; row < side; row++) {
            System.arraycopy(samples, start(row), words, row * side, side);
        }
        return words;
    }

    /** One byte of each of its words; 0 is the lowest. */
    Plane channel(int index) {
        Plane plane = new Plane(side);
        for (int at = 0; at < samples.length; at++) {
            plane.samples[at] = samples[at] >>> (8 * index) & 255;
        }
        return plane;
    }

    void setChannel(int index, Plane bytes) {
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (samples[at] & ~(255 << (8 * index))) | (bytes.samples[at] << (8 * index));
        }
    }

    /** Where a row's first sample is. */
    int start(int row) {
        return (row + MARGIN) * stride + MARGIN;
    }
}
