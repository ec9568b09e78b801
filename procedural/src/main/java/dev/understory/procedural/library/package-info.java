/** The built-in trees, bushes and rocks: their generators, their textures and impostors, and the cache of them. */
@NullMarked
package dev.understory.procedural.library;

import org.jspecify.annotations.NullMarked;
