/** The GL thread: it runs the editor's work in order, and draws when something has changed. */
@NullMarked
package dev.understory.viewport.loop;

import org.jspecify.annotations.NullMarked;
