/** The world as the game feels it: heights, water and solid triangles, gathered in small chunks on demand. */
@NullMarked
package dev.understory.runtime.land;

import org.jspecify.annotations.NullMarked;
