/** The tools of the Place mode, which place, select and transform entities, with their gizmo. */
@Internal
@NullMarked
package dev.understory.editor.tools.place;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
