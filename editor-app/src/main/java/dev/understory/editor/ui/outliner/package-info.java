/** The lists of what a world holds, and the actions that copy, group and rename those things. */
@Internal
@NullMarked
package dev.understory.editor.ui.outliner;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
