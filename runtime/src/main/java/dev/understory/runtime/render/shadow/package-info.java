/** Draws and keeps the shadow maps of the sun and of lamps, and the map of roofs. */
@Internal
@NullMarked
package dev.understory.runtime.render.shadow;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
