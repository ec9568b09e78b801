/** A project's files: a {@code FileKind} for each kind of them, and the reading and comparing of whole folders. */
@Internal
@NullMarked
package dev.understory.editor.document.files;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
