/** The tool of the Mission mode, and what it draws of a mission in the view. */
@Internal
@NullMarked
package dev.understory.editor.tools.mission;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
