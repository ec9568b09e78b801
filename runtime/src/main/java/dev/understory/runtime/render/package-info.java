/** The deferred renderer: an ordered list of passes that draws whatever a tile source gives it. */
@NullMarked
package dev.understory.runtime.render;

import org.jspecify.annotations.NullMarked;
