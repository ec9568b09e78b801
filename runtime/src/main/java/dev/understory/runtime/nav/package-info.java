/** Walkable grids that are made from the land where someone needs them, and paths over those. */
@NullMarked
package dev.understory.runtime.nav;

import org.jspecify.annotations.NullMarked;
