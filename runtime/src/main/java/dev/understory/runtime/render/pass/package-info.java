/** What the passes of a frame share: its scene, views, targets and occluders, and what each quality may spend. */
@Internal
@NullMarked
package dev.understory.runtime.render.pass;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
