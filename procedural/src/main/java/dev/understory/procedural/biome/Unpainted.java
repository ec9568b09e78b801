package dev.understory.procedural.biome;

/** What a world has where nothing is painted: what the biomes' own rules claim, if they may, and one biome for the rest. */
public record Unpainted(String biome, boolean byRules) {}
