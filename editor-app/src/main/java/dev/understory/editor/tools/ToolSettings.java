package dev.understory.editor.tools;

/** What the tool panel has set. */
public record ToolSettings(double radiusMetres, double strength, String biome, String mask, String growthLayer) {}
