/** The graph editor for missions, and the actions that copy its tasks. Their forms are the inspector's. */
@Internal
@NullMarked
package dev.understory.editor.ui.missions;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
