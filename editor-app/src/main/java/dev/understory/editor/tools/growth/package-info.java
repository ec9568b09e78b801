/** The tools of the Growth mode that are no brushes: they delete, pin, explain and trample plants. */
@Internal
@NullMarked
package dev.understory.editor.tools.growth;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
