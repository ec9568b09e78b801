/** The resident tiles and the props on them as the GPU gets them, and what has changed in them. Nothing here draws. */
@Internal
@NullMarked
package dev.understory.runtime.render.resident;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
