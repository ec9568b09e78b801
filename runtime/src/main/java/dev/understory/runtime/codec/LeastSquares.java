package dev.understory.runtime.codec;

/** Fits the weights of a linear guess. */
final class LeastSquares {

    private static final int ROUNDS = 2;

    private LeastSquares() {}

    /**
     * Each case is its features and then its target. Cases that fit badly count for less in each round, since a few edges would
     * otherwise spoil the guess for all the smooth ground.
     *
     * @param noise errors below this are not worth lessening
     * @return a weight for each feature
     */
    static double[] fit(double[][] cases, int features, double noise) {
        // The first round starts from the nearest neighbour, which comes first.
        double[] weights = new double[features];
        weights[0] = 1;
        for (int round = 0; round < ROUNDS; round++) {
            double[][] sums = new double[features][features + 1];
            for (double[] each : cases) {
                double importance = 1 / (noise + Math.abs(errorOf(each, weights)));
                for (int row = 0; row < features; row++) {
                    addScaled(sums[row], importance * each[row], each, row);
                }
            }
            weights = solve(sums, noise);
        }
        return weights;
    }

    private static double errorOf(double[] each, double[] weights) {
        double error = each[weights.length];
        for (int index = 0; index < weights.length; index++) {
            error -= weights[index] * each[index];
        }
        return error;
    }

    private static void addScaled(double[] sum, double factor, double[] values, int from) {
        for (int column = from; column < sum.length; column++) {
            sum[column] += factor * values[column];
        }
    }

    /** Gaussian elimination, on the upper half of the normal equations. */
    private static double[] solve(double[][] sums, double noise) {
        int count = sums.length;
        for (int pivot = 0; pivot < count; pivot++) {
            // A feature that never varies gets no weight.
            sums[pivot][pivot] = Math.abs(sums[pivot][pivot]) + noise;
            for (int row = pivot + 1; row < count; row++) {
                addScaled(sums[row], -sums[pivot][row] / sums[pivot][pivot], sums[pivot], row);
            }
        }
        double[] weights = new double[count];
        for (int row = count - 1; row >= 0; row--) {
            weights[row] = errorOf(sums[row], weights) / sums[row][row];
        }
        return weights;
    }
}
