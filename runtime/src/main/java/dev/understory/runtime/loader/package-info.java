/** Loads the classes of plug-ins from their jars. */
@Internal
@NullMarked
package dev.understory.runtime.loader;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
