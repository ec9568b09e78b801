/** The standalone player: a window of its own, which needs no other Java module. */
@NullMarked
package dev.understory.runtime.player;

import org.jspecify.annotations.NullMarked;
