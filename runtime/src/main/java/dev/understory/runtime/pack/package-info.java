/** The files of a baked world: writing them, and streaming from them. */
@NullMarked
package dev.understory.runtime.pack;

import org.jspecify.annotations.NullMarked;
