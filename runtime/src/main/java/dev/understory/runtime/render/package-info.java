/**
 * The deferred renderer: an ordered list of passes that draws whatever a tile source gives it. Here are the types that describe a
 * frame, and what assembles and runs the passes, which are in the subpackages.
 */
@NullMarked
package dev.understory.runtime.render;

import org.jspecify.annotations.NullMarked;
