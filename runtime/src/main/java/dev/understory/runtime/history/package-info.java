/** The past of a game: every tick's state, the tracks of a timeline, and recordings that can be played again. */
@NullMarked
package dev.understory.runtime.history;

import org.jspecify.annotations.NullMarked;
