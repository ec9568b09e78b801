/** What the editor draws over the game's picture. */
@NullMarked
package dev.understory.viewport.gizmo;

import org.jspecify.annotations.NullMarked;
