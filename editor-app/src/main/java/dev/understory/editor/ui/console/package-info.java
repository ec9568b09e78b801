/** Script lines in the window: the Console, the forms of operations, and the recording of macros. */
@Internal
@NullMarked
package dev.understory.editor.ui.console;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
