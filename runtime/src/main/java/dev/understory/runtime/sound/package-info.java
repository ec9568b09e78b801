/** Sounds as data: the readers of WAV and Ogg Vorbis, the synthesis of the built-in sounds, and which of them a world uses where. Nothing here plays any. */
@Internal
@NullMarked
package dev.understory.runtime.sound;

import dev.understory.runtime.api.Internal;
import org.jspecify.annotations.NullMarked;
