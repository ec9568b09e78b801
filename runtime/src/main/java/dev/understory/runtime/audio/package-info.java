/** Plays a game's sound through OpenAL. What is heard is derived from the game's states, and never feeds back into them. */
@Internal
@NullMarked
package dev.understory.runtime.audio;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
