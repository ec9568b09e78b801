/** Writes a world, or a region of it, for other engines. Everything streams, so memory does not grow with the region. */
@NullMarked
package dev.understory.procedural.export;

import org.jspecify.annotations.NullMarked;
