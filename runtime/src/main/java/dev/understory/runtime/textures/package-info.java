/** Textures that stream into an atlas of a fixed size, for the models and for the ground. */
@Internal
@NullMarked
package dev.understory.runtime.textures;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
