package dev.understory.procedural.derive;

/** What is at one point: the ground's height, the biome with the most weight, and whether it is cut out. */
public record Probe(double height, String biome, boolean hole) {}
