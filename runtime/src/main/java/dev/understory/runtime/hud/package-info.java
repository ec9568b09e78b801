/** What the game writes over its picture: objectives, markers, dialogue, prompts and health. */
@NullMarked
package dev.understory.runtime.hud;

import org.jspecify.annotations.NullMarked;
