/** The brushes of the Sculpt and Paint modes, and the gesture that turns a drag into a stroke. */
@Internal
@NullMarked
package dev.understory.editor.tools.brush;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
