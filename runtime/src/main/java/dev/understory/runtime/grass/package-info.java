/** Blades of grass, generated on the GPU for each frame and never stored. */
@NullMarked
package dev.understory.runtime.grass;

import org.jspecify.annotations.NullMarked;
