/** What is kept on disk only because making it again is slow. */
@Internal
@NullMarked
package dev.understory.runtime.cache;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
