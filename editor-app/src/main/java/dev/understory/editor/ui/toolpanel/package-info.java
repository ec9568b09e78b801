/** The panel of tools, with their settings and the height layers. The tools themselves are in {@code editor.tools}. */
@Internal
@NullMarked
package dev.understory.editor.ui.toolpanel;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
