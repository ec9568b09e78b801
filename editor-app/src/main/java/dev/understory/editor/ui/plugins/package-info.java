/** Plug-ins in the window: asking whether to trust them, following their jars, and their tabs. */
@Internal
@NullMarked
package dev.understory.editor.ui.plugins;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
