/** Records what is done to a world as the lines of a script. */
@Internal
@NullMarked
package dev.understory.editor.macro;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
