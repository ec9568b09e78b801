/** What a plug-in implements to add a tab to the editor's window. */
@NullMarked
package dev.understory.editor.panel;

import org.jspecify.annotations.NullMarked;
