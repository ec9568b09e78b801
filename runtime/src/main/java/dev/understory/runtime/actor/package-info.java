/** What the renderer draws that is posed anew in each frame: characters, animated props and cloth. */
@Internal
@NullMarked
package dev.understory.runtime.actor;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
