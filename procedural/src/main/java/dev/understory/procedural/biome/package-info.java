/** Biomes as data: their files, the built-in ones, and the compiled form that the derivation runs. */
@NullMarked
package dev.understory.procedural.biome;

import org.jspecify.annotations.NullMarked;
