/** Reads other people's heightmaps into a grid of metres. */
@NullMarked
package dev.understory.procedural.heightmap;

import org.jspecify.annotations.NullMarked;
