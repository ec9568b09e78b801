/** Generates the built-in people and animals: skeletons, lofted meshes and clips. They are in this module so that packs of every version have them. */
@Internal
@NullMarked
package dev.understory.runtime.bodies;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
