/** Turns the game's state into posed actors: mixes clips, plants feet, turns heads, seats riders, and hangs cloaks and attachments. */
@Internal
@NullMarked
package dev.understory.runtime.posing;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
