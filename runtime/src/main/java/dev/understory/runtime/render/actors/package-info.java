/** The passes that draw what is posed anew in each frame: skinned meshes, their shadows and their fur, and cloth. */
@Internal
@NullMarked
package dev.understory.runtime.render.actors;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
