/** The panel of edits, with its checkpoints and the comparison of before and after. */
@Internal
@NullMarked
package dev.understory.editor.ui.history;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
