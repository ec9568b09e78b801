/** Turns a frame's light into the picture: focus, bloom, exposure, tone, grade, antialiasing and overlays. */
@Internal
@NullMarked
package dev.understory.runtime.render.post;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
