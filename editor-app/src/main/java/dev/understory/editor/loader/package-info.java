/** Keeps a project's plug-ins loaded, as far as the user trusts them. */
@Internal
@NullMarked
package dev.understory.editor.loader;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
