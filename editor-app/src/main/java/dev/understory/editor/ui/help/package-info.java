/** The welcome page, the tour and the check of the graphics driver. */
@Internal
@NullMarked
package dev.understory.editor.ui.help;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
