/** Validation: one class for each check, all feeding one list of problems, some with a fix. */
@NullMarked
package dev.understory.editor.checks;

import org.jspecify.annotations.NullMarked;
