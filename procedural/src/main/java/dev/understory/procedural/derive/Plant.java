package dev.understory.procedural.derive;

import dev.understory.procedural.library.Species;
/** One grown instance, in the world's metres. {@code y} is where it meets the ground. */
public record Plant(Species species, String layer, double x, double y, double z, double footprintMetres, double scale) {}
