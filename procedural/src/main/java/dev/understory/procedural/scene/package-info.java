/** What a model's file holds, in one form for all formats, and the readers of OBJ and FBX. */
@Internal
@NullMarked
package dev.understory.procedural.scene;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
