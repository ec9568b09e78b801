/** Characters: a model with a size, speeds and a clip for each action, what is measured of its body and its gaits, and how its clips are mixed. */
@Internal
@NullMarked
package dev.understory.runtime.cast;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
