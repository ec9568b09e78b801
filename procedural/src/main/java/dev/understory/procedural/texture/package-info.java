/** The images of ground materials: those that our own code paints, and those that users bring. */
@NullMarked
package dev.understory.procedural.texture;

import org.jspecify.annotations.NullMarked;
