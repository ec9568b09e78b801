/** Controls, form rows, dialogs and fonts that any panel may use. Nothing here knows a panel. */
@Internal
@NullMarked
package dev.understory.editor.ui.widgets;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
