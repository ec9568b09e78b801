package dev.understory.runtime.codec;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Codes a plane of bytes. Each is guessed from its neighbours and from other planes, with weights that are fitted and stored. */
final class ByteCoder {
    /** Weights are whole numbers, so that every machine guesses alike. */
    private static final int FRACTION_BITS = 12;

    private static final int HALF = 1 << (FRACTION_BITS - 1);
    private static final int MOST_CASES = 800;

    private final Plane plane;
    private final int[][] sources;
    private final int[] offsets;
    private final int[] places;
    private final int period;

    /**
     * @param places the indices of the samples to code, in order. The others are known.
     * @param period 2 if each of 2 × 2 samples needs weights of its own, as under a mip level; or else 1
     */
    ByteCoder(Plane plane, List<Tap> guides, int[] places, int period) {
        this.plane = plane;
        this.places = places;
        this.period = period;
        List<Tap> taps =
                Stream.concat(Tap.before(plane).stream(), guides.stream()).toList();
        sources = taps.stream().map(tap -> tap.plane().samples).toArray(int[][]::new);
        offsets = taps.stream().mapToInt(Tap::offset).toArray();
    }

    /**
     * Returns how far off each guess was.
     *
     * @param otherErrors of a plane that tends to be hard to guess in the same places
     */
    Plane code(RangeCoder coder, Plane otherErrors) {
        int[][] weights = new int[period * period][];
        ErrorModel[] models = new ErrorModel[weights.length];
        for (int phase = 0; phase < weights.length; phase++) {
            int[] fitted = coder.isWriting() ? fit(phase) : new int[offsets.length];
            Arrays.setAll(fitted, tap -> (short) coder.bits(Short.SIZE, fitted[tap]));
            weights[phase] = fitted;
            models[phase] = new ErrorModel(coder);
        }
        Plane result = new Plane(plane.side);
        int[] errors = result.samples;
        for (int at : places) {
            int phase = phaseOf(at);
            int exact = weighted(weights[phase], at) + HALF;
            int guess = Math.max(0, Math.min(255, exact >> FRACTION_BITS));
            int above = at - plane.stride;
            int nearby = 2 * (errors[at - 1] + errors[above]) + errors[above - 1] + errors[above + 1];
            nearby += errors[at - 2] + errors[above - plane.stride] + otherErrors.samples[at];
            int error = models[phase].code(nearby, (exact & HALF) == 0, plane.samples[at] - guess);
            plane.samples[at] = (guess + error) & 255;
            errors[at] = Math.abs(error) & 255;
        }
        return result;
    }

    private int weighted(int[] weights, int at) {
        int sum = 0;
        for (int tap = 0; tap < weights.length; tap++) {
            sum += weights[tap] * sources[tap][at + offsets[tap]];
        }
        return sum;
    }

    private int phaseOf(int at) {
        return period == 1 ? 0 : (at / plane.stride & 1) << 1 | (at & 1);
    }

    private int[] fit(int phase) {
        // An odd step meets every phase.
        int step = places.length / (MOST_CASES * period * period) | 1;
        double[][] cases = IntStream.iterate(0, index -> index < places.length, index -> index + step)
                .map(index -> places[index])
                .filter(at -> phaseOf(at) == phase)
                .mapToObj(this::caseAt)
                .toArray(double[][]::new);
        return Arrays.stream(LeastSquares.fit(cases, offsets.length, 0.5))
                .map(weight -> Math.rint(weight * (1 << FRACTION_BITS)))
                .mapToInt(weight -> (int) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, weight)))
                .toArray();
    }

    private double[] caseAt(int at) {
        double[] values = new double[offsets.length + 1];
        for (int tap = 0; tap < offsets.length; tap++) {
            values[tap] = sources[tap][at + offsets[tap]];
        }
        values[offsets.length] = plane.samples[at];
        return values;
    }
}
