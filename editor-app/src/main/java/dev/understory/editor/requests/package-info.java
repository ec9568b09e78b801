/** The operations as the window issues them. Each class here makes the script lines of one subject from typed values, and a
 * {@link dev.understory.editor.requests.Request} runs them. The window changes a world in no other way. */
@Internal
@NullMarked
package dev.understory.editor.requests;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
