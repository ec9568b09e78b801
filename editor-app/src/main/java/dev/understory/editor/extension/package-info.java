/** What a plug-in implements to add operations, brushes and importers to the editor. docs/extending.md walks through them. */
@NullMarked
package dev.understory.editor.extension;

import org.jspecify.annotations.NullMarked;
