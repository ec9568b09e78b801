/** The atmosphere, the sky and its clouds, and the weather: fog, what falls, and what lies on things. */
@Internal
@NullMarked
package dev.understory.runtime.render.sky;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
