/**
 * The state that panels share, one class for each job: the document, the selection, the tools, the view, messages and jobs.
 * A panel is given those that it uses through its constructor. Nothing here knows a panel.
 */
@Internal
@NullMarked
package dev.understory.editor.ui.state;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
