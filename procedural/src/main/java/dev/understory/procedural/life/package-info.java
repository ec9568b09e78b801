/** Reads characters' files and the wildlife of biomes. */
@Internal
@NullMarked
package dev.understory.procedural.life;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
