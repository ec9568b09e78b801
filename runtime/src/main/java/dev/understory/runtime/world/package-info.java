/** The world's plain types: its shape, places in it, and the tiles that a source gives to the renderer. */
@NullMarked
package dev.understory.runtime.world;

import org.jspecify.annotations.NullMarked;
