/** Sparse layers of samples: everything that a brush paints, stored only where it was touched. */
@NullMarked
package dev.understory.procedural.layer;

import org.jspecify.annotations.NullMarked;
