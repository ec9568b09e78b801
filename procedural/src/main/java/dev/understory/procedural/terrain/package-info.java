/** The ground's height: a base, the sculpted layers over it, and the compute shaders that add them up. */
@NullMarked
package dev.understory.procedural.terrain;

import org.jspecify.annotations.NullMarked;
