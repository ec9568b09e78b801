/** Marks what is, and what is not, promised to stay compatible. */
@NullMarked
package dev.understory.runtime.api;

import org.jspecify.annotations.NullMarked;
