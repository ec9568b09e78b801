/** Turns the game's state into what is drawn: bodies, puffs and the following camera. */
@NullMarked
package dev.understory.runtime.figure;

import org.jspecify.annotations.NullMarked;
