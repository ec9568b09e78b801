package dev.understory.procedural.image;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes the mip levels of a square, largest first, down to one block of 4 texels a side. */
public final class MipChain {
    private static final int SMALLEST_SIDE = 4;

    private interface Mean {
        int of(int a, int b, int c, int d);
    }

    private MipChain() {}

    public static List<int[]> ofData(int side, int[] texels) {
        return chain(side, texels, MipChain::plainMean);
    }

    /** Averages light, not sRGB values. With a {@code cutoff} above 0, about as many texels of each level pass it as of the first. */
    static List<int[]> ofColour(int side, int[] texels, double cutoff) {
        List<int[]> levels = chain(side, texels, MipChain::colourMean);
        if (cutoff > 0) {
            fillEmpty(side, levels);
            int threshold = (int) Math.max(1, Math.min(255, Math.ceil(255 * cutoff)));
            double coverage = Arrays.stream(texels)
                            .filter(texel -> texel >>> 24 >= threshold)
                            .count()
                    / (double) texels.length;
            levels.subList(1, levels.size()).forEach(level -> restoreCoverage(level, coverage, threshold));
        }
        return levels;
    }

    private static List<int[]> chain(int side, int[] texels, Mean mean) {
        List<int[]> levels = new ArrayList<>(List.of(texels));
        for (int half = side / 2; half >= SMALLEST_SIDE; half /= 2) {
            int[] above = levels.get(levels.size() - 1);
            int[] level = new int[half * half];
            for (int at = 0; at < level.length; at++) {
                int first = at / half * 4 * half + at % half * 2;
                level[at] =
                        mean.of(above[first], above[first + 1], above[first + 2 * half], above[first + 2 * half + 1]);
            }
            levels.add(level);
        }
        return levels;
    }

    private static int plainMean(int a, int b, int c, int d) {
        int mean = 0;
        for (int channel = 0; channel < 4; channel++) {
            int sum = Pixels.channel(a, channel)
                    + Pixels.channel(b, channel)
                    + Pixels.channel(c, channel)
                    + Pixels.channel(d, channel);
            // Ties go to the even value, or each level would be brighter than the last.
            mean |= ((sum + 1 + (sum >> 2 & 1)) / 4) << (8 * channel);
        }
        return mean;
    }

    /** What is clear has next to no say. */
    private static int colourMean(int a, int b, int c, int d) {
        int mean = plainMean(a, b, c, d) & 0xFF000000;
        float weights = weightOf(a) + weightOf(b) + weightOf(c) + weightOf(d);
        for (int channel = 0; channel < 3; channel++) {
            mean |= Srgb.encode(
                            (weighted(a, channel) + weighted(b, channel) + weighted(c, channel) + weighted(d, channel))
                                    / weights)
                    << (8 * channel);
        }
        return mean;
    }

    private static float weightOf(int texel) {
        return (texel >>> 24) + 0.01f;
    }

    private static float weighted(int texel, int channel) {
        return weightOf(texel) * Srgb.decode(Pixels.channel(texel, channel));
    }

    /** An empty texel takes the colour of its surroundings, since filtering blends it with its neighbours. */
    private static void fillEmpty(int side, List<int[]> levels) {
        for (int level = levels.size() - 2; level >= 0; level--) {
            int width = side >> level;
            int[] own = levels.get(level);
            int[] below = levels.get(level + 1);
            Arrays.setAll(
                    own,
                    at -> own[at] >>> 24 == 0
                            ? below[at / width / 2 * (width / 2) + at % width / 2] & 0xFFFFFF
                            : own[at]);
        }
    }

    private static void restoreCoverage(int[] level, double coverage, int threshold) {
        int[] counts = new int[256];
        Arrays.stream(level).forEach(texel -> counts[texel >>> 24]++);
        int least = 255;
        for (int passing = counts[least]; least > 8 && passing < coverage * level.length; passing += counts[least]) {
            least--;
        }
        // A little over, since compression rounds either way.
        double scale = (threshold + 3.0) / least;
        if (least < 255) {
            Arrays.setAll(level, at -> (level[at] & 0xFFFFFF) | (int) Math.min(255, (level[at] >>> 24) * scale) << 24);
        }
    }
}
