/** Keeping files safe, whatever they mean: saves that are all or nothing, the journal, locks, and three-way merges. */
@NullMarked
package dev.understory.editor.store;

import org.jspecify.annotations.NullMarked;
