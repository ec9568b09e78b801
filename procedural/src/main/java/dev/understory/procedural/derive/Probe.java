package dev.understory.procedural.derive;

/** What is at one point: the ground's height, and the biome with the most weight. */
public record Probe(double height, String biome) {}
