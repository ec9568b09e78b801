/** The tools, and the session that carries their work to the GL thread. Nothing here knows of JavaFX. */
@NullMarked
package dev.understory.editor.tools;

import org.jspecify.annotations.NullMarked;
