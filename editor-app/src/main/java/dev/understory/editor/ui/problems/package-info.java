/** The panel that lists what validation has found, and offers its fixes. */
@Internal
@NullMarked
package dev.understory.editor.ui.problems;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
