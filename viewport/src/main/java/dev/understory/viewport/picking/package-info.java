/** Finds what lies under the pointer. */
@NullMarked
package dev.understory.viewport.picking;

import org.jspecify.annotations.NullMarked;
