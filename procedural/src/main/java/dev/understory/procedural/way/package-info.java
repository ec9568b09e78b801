/** Roads, rivers and lakes, and decals placed by hand: their splines, and what they do to the ground. */
@NullMarked
package dev.understory.procedural.way;

import org.jspecify.annotations.NullMarked;
