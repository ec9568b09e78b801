/** The one table of operations, the built-in ones, and what is made from the table: the parsing of scripts, the schemas and the reference. */
@Internal
@NullMarked
package dev.understory.editor.operations;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
