/** Kinds of thing that are declared by one record each, and the registries that hold them. */
@Internal
@NullMarked
package dev.understory.runtime.kind;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
