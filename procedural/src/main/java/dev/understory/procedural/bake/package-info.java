/** Turns a world into packs, and works out which of their parts an edit has outdated. */
@NullMarked
package dev.understory.procedural.bake;

import org.jspecify.annotations.NullMarked;
