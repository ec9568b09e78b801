/** Decides which tiles are resident and at what distance each level of detail ends. */
@NullMarked
package dev.understory.runtime.stream;

import org.jspecify.annotations.NullMarked;
