/** Selects, culls and draws the ground's patches and skirt, and finds the pages of the virtual texture that they want. */
@Internal
@NullMarked
package dev.understory.runtime.render.terrain;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
