/** What kind of graphics device there is, how it can fail, and the thread that the window system is used from. */
@Internal
@NullMarked
package dev.understory.runtime.device;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
