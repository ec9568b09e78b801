/** The simulation: plain state, and the fixed step that takes it to the next. */
@NullMarked
package dev.understory.runtime.game;

import org.jspecify.annotations.NullMarked;
