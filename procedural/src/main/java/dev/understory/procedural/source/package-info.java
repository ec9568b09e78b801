/** The files that an artist has brought: their bytes, and how one finds the others that it names. */
@Internal
@NullMarked
package dev.understory.procedural.source;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
