package dev.understory.procedural.library;

import dev.understory.runtime.asset.Image;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes mip levels for images with cut-outs, where plain averaging would darken edges and thin leaves away. */
final class Mips {
    /** Smaller levels would blur an impostor's views into each other. */
    private static final int SMALLEST_SIDE = 16;

    private Mips() {}

    /** With {@code keepsCoverage}, about as many texels of each level pass the alpha test as of the first. */
    static Image of(int side, int[] texels, boolean keepsCoverage) {
        List<int[]> levels = averaged(side, texels, texels);
        if (keepsCoverage) {
            double coverage =
                    Arrays.stream(texels).filter(texel -> texel >>> 24 >= 128).count() / (double) texels.length;
            levels.subList(1, levels.size()).forEach(level -> restoreCoverage(level, coverage));
        }
        return new Image(side, levels);
    }

    /** Levels of a second image that belongs to a cut-out one: its alpha is data, and the other's says what counts. */
    static Image following(int side, int[] texels, int[] cutOut) {
        return new Image(side, averaged(side, texels, cutOut));
    }

    @SuppressWarnings("ReferenceEquality")
    private static List<int[]> averaged(int side, int[] texels, int[] cutOut) {
        int channels = texels == cutOut ? 3 : 4;
        List<int[]> levels = new ArrayList<>(List.of(texels.clone()));
        List<int[]> weights = new ArrayList<>(
                List.of(Arrays.stream(cutOut).map(texel -> texel >>> 24).toArray()));
        for (int half = side / 2; half >= 1; half /= 2) {
            int[] weight = new int[half * half];
            levels.add(halve(half, levels.get(levels.size() - 1), weights.get(weights.size() - 1), weight, channels));
            weights.add(weight);
        }
        // An empty texel takes the colour of its surroundings, since filtering blends it with its neighbours.
        int colourBits = channels == 3 ? 0xFFFFFF : -1;
        for (int level = levels.size() - 2; level >= 0; level--) {
            int width = side >> level;
            int[] own = levels.get(level);
            for (int i = 0; i < own.length; i++) {
                if (weights.get(level)[i] == 0) {
                    own[i] = levels.get(level + 1)[i / width / 2 * (width / 2) + i % width / 2] & colourBits;
                }
            }
        }
        return levels.subList(0, Integer.numberOfTrailingZeros(side / SMALLEST_SIDE) + 1);
    }

    private static int[] halve(int half, int[] texels, int[] weights, int[] halvedWeights, int channels) {
        int[] halved = new int[half * half];
        for (int i = 0; i < halved.length; i++) {
            int first = i / half * 4 * half + i % half * 2;
            int[] four = {first, first + 1, first + 2 * half, first + 2 * half + 1};
            int total = weights[four[0]] + weights[four[1]] + weights[four[2]] + weights[four[3]];
            halvedWeights[i] = (total + 3) / 4;
            halved[i] = channels == 3 ? halvedWeights[i] << 24 : 0;
            for (int shift = 0; shift < 8 * channels && total > 0; shift += 8) {
                int sum = total / 2;
                for (int at : four) {
                    sum += ((texels[at] >>> shift) & 255) * weights[at];
                }
                halved[i] |= (sum / total) << shift;
            }
        }
        return halved;
    }

    private static void restoreCoverage(int[] level, double coverage) {
        int[] alphas = Arrays.stream(level).map(texel -> texel >>> 24).sorted().toArray();
        int threshold = Math.max(8, alphas[(int) Math.min(alphas.length - 1, (1 - coverage) * alphas.length)]);
        Arrays.setAll(level, i -> (level[i] & 0xFFFFFF) | Math.min(255, (level[i] >>> 24) * 132 / threshold) << 24);
    }
}
