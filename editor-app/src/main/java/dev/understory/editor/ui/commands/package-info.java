/** The dialogs that list the window's actions: the command palette, the page of shortcuts, and the preferences that rebind them. */
@Internal
@NullMarked
package dev.understory.editor.ui.commands;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
