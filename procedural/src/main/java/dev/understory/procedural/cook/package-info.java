/** An imported model's source and settings, and what is made from them into the cache: levels of detail, collision and textures. */
@Internal
@NullMarked
package dev.understory.procedural.cook;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
