/** How the editor's camera moves: flying, orbiting, panning, zooming and framing. */
@NullMarked
package dev.understory.viewport.camera;

import org.jspecify.annotations.NullMarked;
