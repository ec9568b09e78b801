/** The JavaFX side of the viewport: it shows the GL thread's pictures and moves the camera. */
@NullMarked
package dev.understory.viewport.bridge;

import org.jspecify.annotations.NullMarked;
