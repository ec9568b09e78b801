/** A project and its edits: the files, the commands, transactions and undo. Nothing here knows of a window. */
@NullMarked
package dev.understory.editor.document;

import org.jspecify.annotations.NullMarked;
