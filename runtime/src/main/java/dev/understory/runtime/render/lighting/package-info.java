/** Lights the G-buffer with the sun, probes and lamps, and adds contact shadows, the shade under roofs and reflections. */
@Internal
@NullMarked
package dev.understory.runtime.render.lighting;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
