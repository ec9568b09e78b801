package dev.understory.procedural.derive;

import java.util.List;

/**
 * Why things do or do not grow at a point.
 *
 * @param layers those of every biome that has weight there, the strongest biome's first
 */
public record Explanation(List<BiomeShare> biomes, List<LayerTerms> layers) {
    /** A biome's weight, and how much of that is paint and not rule. */
    public record BiomeShare(String biome, double weight, double painted) {}

    /** One factor of a density. */
    public record Term(String term, double value) {}

    /**
     * A layer's density with its factors: the biome's weight, each factor of the rule, and the thinning brush.
     *
     * @param perHectare how many candidates that gives, before those whose footprints overlap are dropped
     */
    public record LayerTerms(String layer, List<Term> terms, double density, double perHectare, String verdict) {}
}
