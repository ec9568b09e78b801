package dev.understory.procedural.biome;

/** The least and the most of something. */
public record Range(double least, double most) {}
