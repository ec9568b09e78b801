/** Turns keys, the mouse and a gamepad into a game's controls, by the user's settings, which the editor and the player share. */
@Internal
@NullMarked
package dev.understory.runtime.input;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
