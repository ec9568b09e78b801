/** A thin layer over OpenGL 4.5: contexts, owned objects, shaders, and barriers derived from declared uses. */
@NullMarked
package dev.understory.runtime.gpu;

import org.jspecify.annotations.NullMarked;
