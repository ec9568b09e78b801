/** The mouse and the keys over the viewport, which drive the chosen tool, and the controls that float over it. */
@Internal
@NullMarked
package dev.understory.editor.ui.view;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
