/** Derives tiles from authored data, stage by stage on the GPU, and redoes only what an edit can have reached. */
@NullMarked
package dev.understory.procedural.derive;

import org.jspecify.annotations.NullMarked;
