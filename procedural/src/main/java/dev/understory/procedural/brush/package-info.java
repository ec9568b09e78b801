/** Brushes: a stroke's path becomes dabs, and compute shaders apply the dabs to sparse layers. */
@NullMarked
package dev.understory.procedural.brush;

import org.jspecify.annotations.NullMarked;
