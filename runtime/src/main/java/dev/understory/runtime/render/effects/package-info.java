/** The passes of what flows or blows in the wind: water, grass and particles. */
@Internal
@NullMarked
package dev.understory.runtime.render.effects;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
